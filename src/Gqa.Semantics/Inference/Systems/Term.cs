namespace Gqa.Inference.Engine;

internal readonly record struct Term<T>(int Variable, T Coefficient);
