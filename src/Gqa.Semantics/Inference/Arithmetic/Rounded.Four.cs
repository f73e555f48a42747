using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Gqa.Inference.Engine;

internal readonly partial struct Rounded
{
    /// <summary>Four numbers at once. The operations are those of one, in the same order, so every processor gives the same bits.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Four(Vector256<double> high, Vector256<double> low, Vector256<double> drift)
    {
        public const int Count = 4;

        private readonly Vector256<double> high = high, low = low, drift = drift;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Four(Rounded each) : this(Vector256.Create(each.High), Vector256.Create(each.Low), Vector256.Create(each.Drift))
        {
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Four operator +(Four left, Four right)
        {
            Vector256<double> sum = left.high + right.high, part = sum - left.high;
            Vector256<double> rest = (left.high - (sum - part)) + (right.high - part) + (left.low + right.low);
            Four result = Normalise(sum, rest, left.drift + right.drift);
            Vector256<double> size = Vector256.Abs(result.high), term = Vector256.Abs(left.high), drift = Vector256.Abs(result.drift);
            Vector256<double> noise = Vector256.LessThan(size, AlwaysZero * term) | Vector256.LessThan(size, ZeroBelowDrift * drift);
            Vector256<double> cancelled = Vector256.LessThan(size, NeverZero * term) & noise;
            Vector256<double> zero = Vector256.LessThan(size, Vector256.Create(Smallest)) | cancelled;
            Vector256<double> noDrift = zero & Vector256.LessThan(drift, Vector256.Create(Smallest));
            return new Four(
                Vector256.AndNot(result.high, zero), Vector256.AndNot(result.low, zero), Vector256.AndNot(result.drift, noDrift));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Four operator *(Four left, Four right)
        {
            Vector256<double> product = left.high * right.high;
            Vector256<double> rest = Vector256.FusedMultiplyAdd(left.high, right.high, -product);
            rest = Vector256.FusedMultiplyAdd(left.low, right.high, rest);
            rest = Vector256.FusedMultiplyAdd(left.high, right.low, rest);
            return Normalise(product, rest, Vector256.FusedMultiplyAdd(left.high, right.drift, left.drift * right.high));
        }

        /// <summary>Memory has h₀ l₀ d₀ h₁, l₁ d₁ h₂ l₂, d₂ h₃ l₃ d₃. The lanes get the numbers in the order 0, 3, 2, 1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Four Load(ReadOnlySpan<Rounded> from)
        {
            ReadOnlySpan<Vector256<double>> parts = MemoryMarshal.Cast<Rounded, Vector256<double>>(from[..Count]);
            Vector256<double> a = parts[0], b = parts[1], c = parts[2];
            Vector256<double> lows = Vector256.Shuffle(Blend(b, a, c), Vector256.Create(1, 2, 3, 0));
            Vector256<double> drifts = Vector256.Shuffle(Blend(c, b, a), Vector256.Create(2, 3, 0, 1));
            return new Four(Blend(a, c, b), lows, drifts);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void CopyTo(Span<Rounded> to)
        {
            Span<Vector256<double>> parts = MemoryMarshal.Cast<Rounded, Vector256<double>>(to[..Count]);
            Vector256<double> lows = Vector256.Shuffle(low, Vector256.Create(3, 0, 1, 2));
            Vector256<double> drifts = Vector256.Shuffle(drift, Vector256.Create(2, 3, 0, 1));
            parts[0] = Blend(high, lows, drifts);
            parts[1] = Blend(lows, drifts, high);
            parts[2] = Blend(drifts, high, lows);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<double> Blend(Vector256<double> ends, Vector256<double> second, Vector256<double> third)
        {
            Vector256<double> withThird = Vector256.ConditionalSelect(Vector256.Create(0, 0, -1, 0).AsDouble(), third, ends);
            return Vector256.ConditionalSelect(Vector256.Create(0, -1, 0, 0).AsDouble(), second, withThird);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Four Normalise(Vector256<double> leading, Vector256<double> rest, Vector256<double> drift)
        {
            Vector256<double> high = leading + rest, low = rest - (high - leading);
            return new Four(high, low, drift + low);
        }
    }
}
