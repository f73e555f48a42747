using System.Text;
using Gqa.Inference;

namespace Gqa.Tests.Inference.Fitting;

/// <summary>Fits tables that are given as text or bytes, through a stream that behaves like a pipe.</summary>
internal static class Tables
{
    public static Regression OfY { get; } = new("y");

    public static Regression OfYOnX { get; } = new("y") { Predictors = ["x"] };

    public static Stream Pipe(string text) => Pipe(Encoding.UTF8.GetBytes(text));

    public static Stream Pipe(byte[] bytes) => new Trickle(bytes);

    public static LeastSquaresFit<Number> Exact(this Regression regression, string text) => regression.Fit(Pipe(text), "t.csv");

    public static LeastSquaresFit<double> Float(this Regression regression, string text) => regression.FitFloat(Pipe(text), "t.csv");

    /// <summary>All of a result but its names and warnings.</summary>
    public static string Values<T>(this LeastSquaresFit<T> fit) where T : struct =>
        $"{string.Join(' ', fit.Coefficients)} | {string.Join(' ', fit.StandardErrors)} | {fit.ResidualSumOfSquares} | {fit.Rows} | {fit.Rank}";

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin loc) => throw new NotSupportedException();

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 7));

        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, 1001)]);
    }
}
