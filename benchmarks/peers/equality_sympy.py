"""Decides which pairs of diagrams are equal in QuadRel, with SymPy. Prints the seconds taken, then 1 or 0 for each pair.

A diagram comes as its wiring: one equation sum(coefficient * wire) = mean + noise for each output of each generator.
"""
import json
import sys
import time

from sympy import Matrix, Rational, diag, eye, zeros


def canonical(diagram):
    hidden, columns, equations = diagram["hidden"], diagram["columns"], diagram["equations"]
    count = len(equations)
    coefficients = zeros(count, columns)
    for row, equation in enumerate(equations):
        for column, value in equation["terms"]:
            coefficients[row, column] += Rational(value)
    reduced, pivots = coefficients.row_join(eye(count)).rref()

    # An equation with an inner pivot is met at no cost. One without variables conditions the noise of the others.
    dropped = sum(pivot < hidden for pivot in pivots)
    kept = sum(hidden <= pivot < columns for pivot in pivots)
    mix = reduced[dropped:, columns:]
    mean = mix * Matrix([Rational(equation["mean"]) for equation in equations])
    covariance = mix * diag(*[Rational(equation["variance"]) for equation in equations]) * mix.T
    score = 0
    for last in reversed(range(kept, count - dropped)):
        variance = covariance[last, last]
        if variance == 0:
            if mean[last] != 0:
                return None
            continue
        gain = covariance[:, last] / variance
        score += mean[last] ** 2 / (2 * variance)
        mean, covariance = mean - gain * mean[last], covariance - gain * covariance[last, :]
    return reduced[dropped:dropped + kept, hidden:columns], mean[:kept, :], covariance[:kept, :kept], score


with open(sys.argv[1], encoding="utf-8") as file:
    pairs = json.load(file)
start = time.perf_counter()
answers = [canonical(left) == canonical(right) for left, right in pairs]
print(time.perf_counter() - start, *[int(answer) for answer in answers])
