"""Fits the column y of a CSV file on the others, with pandas and statsmodels.

Prints the best time of three in seconds, the growth of the process's peak memory in bytes, and the coefficients.
"""
import resource
import sys
import timeit

import pandas
import statsmodels.api as sm


def fit():
    table = pandas.read_csv(sys.argv[1])
    result = sm.OLS(table["y"], sm.add_constant(table.drop(columns="y"))).fit()
    return result.params, result.bse, result.ssr


def peak_bytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024


before = peak_bytes()
coefficients = fit()[0]
grown = peak_bytes() - before
print(min(timeit.repeat(fit, number=1, repeat=3)), grown, *coefficients)
