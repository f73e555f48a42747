using System.Globalization;
using Examples;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
NoisyMeasurement.Run(Console.Out);
BayesianRegression.Run(Console.Out);
KalmanSmoother.Run(Console.Out);
ResistorNetwork.Run(Console.Out);
