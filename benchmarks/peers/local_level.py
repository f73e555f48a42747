"""Times statsmodels' smoother on a local-level model with an exact diffuse start.

Arguments: a file of observations, one a line; the observation variance; the level variance.
Prints the median time in seconds, then the smoothed mean and variance of the middle step.
"""
import statistics
import sys
import time

import numpy
from statsmodels.tsa.statespace.structural import UnobservedComponents

observations = numpy.loadtxt(sys.argv[1])
variances = [float(argument) for argument in sys.argv[2:4]]
model = UnobservedComponents(observations, "llevel", use_exact_diffuse=True)
times = []
for _ in range(5):
    start = time.perf_counter()
    # The bare smoother, without the standard errors of the parameters that a full result would add.
    result = model.smooth(variances, return_ssm=True)
    times.append(time.perf_counter() - start)
middle = len(observations) // 2
print(statistics.median(times), result.smoothed_state[0, middle], result.smoothed_state_cov[0, 0, middle])
