using System.Globalization;
using Gqa.Numbers;

namespace Gqa;

/// <summary>
/// An angle whose cosine and sine are exact numbers. Angles that differ by a whole turn are equal.
/// The default value is the zero angle.
/// </summary>
public readonly partial struct Angle : IEquatable<Angle>
{
    // Stored less one, so that default(Angle) is the zero angle.
    private readonly Number cosLessOne;

    internal Angle(Number cos, Number sin)
    {
        cosLessOne = cos - 1;
        Sin = sin;
    }

    /// <summary>Half a turn.</summary>
    public static Angle Pi => new(-1, 0);

    /// <summary>The cosine.</summary>
    public Number Cos => cosLessOne + 1;

    /// <summary>The sine.</summary>
    public Number Sin { get; }

    /// <summary>The sum.</summary>
    public static Angle operator +(Angle left, Angle right) =>
        new((left.Cos * right.Cos) - (left.Sin * right.Sin), (left.Sin * right.Cos) + (left.Cos * right.Sin));

    /// <summary>The opposite angle.</summary>
    public static Angle operator -(Angle value) => new(value.Cos, -value.Sin);

    /// <summary>The difference.</summary>
    public static Angle operator -(Angle left, Angle right) => left + -right;

    /// <summary>An integer multiple.</summary>
    public static Angle operator *(int count, Angle angle)
    {
        Angle result = default, power = count < 0 ? -angle : angle;
        for (long rest = Math.Abs((long)count); rest > 0; rest >>= 1)
        {
            if (rest % 2 == 1)
                result += power;
            if (rest > 1)
                power += power;
        }

        return result;
    }

    /// <summary>Whether the angles are the same rotation.</summary>
    public static bool operator ==(Angle left, Angle right) => left.Equals(right);

    /// <summary>Whether the angles are different rotations.</summary>
    public static bool operator !=(Angle left, Angle right) => !left.Equals(right);

    /// <summary>The angle π · numerator / denominator.</summary>
    /// <exception cref="UnrepresentableNumberException">It is no multiple of π/12.</exception>
    public static Angle PiTimes(int numerator, int denominator) => PiTimes((Number)numerator / denominator);

    /// <summary>The angle of the point (x, y).</summary>
    /// <exception cref="UndefinedValueException">The point is the origin.</exception>
    /// <exception cref="UnrepresentableNumberException">Its distance from the origin is a nested root.</exception>
    public static Angle Atan2(Number y, Number x)
    {
        if (x.IsZero && y.IsZero)
        {
            const string Problem = "atan2(0, 0) is no angle. Give a point other than the origin.";
            return Leniency.StandIn(Pi, new UndefinedValueException(UndefinedCause.AngleOfOrigin, Problem));
        }

        Number scale = Number.Sqrt((x * x) + (y * y)).Invert();
        return new Angle(x * scale, y * scale);
    }

    /// <inheritdoc/>
    public bool Equals(Angle other) => Sin == other.Sin && cosLessOne == other.cosLessOne;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Angle other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (cosLessOne, Sin).GetHashCode();

    /// <summary>Text that parses back to the same angle, such as <c>-3*pi/4</c> or <c>atan2(4, 3)</c>.</summary>
    public override string ToString()
    {
        if ((Sin.Symbolic ?? cosLessOne.Symbolic) is { } symbolic)
            throw symbolic.Inspected();
        int twelfths = Array.IndexOf(Twelfths.All, this);
        if (twelfths < 0)
        {
            Number slope = Sin / Cos;
            if (!slope.IsRational)
                return $"atan2({Sin}, {Cos})";
            return $"atan2({slope * slope.Denominator * Cos.Sign}, {(Number)slope.Denominator * Cos.Sign})";
        }

        twelfths -= twelfths > 12 ? 24 : 0;
        long common = Integers.Gcd(twelfths, 12), top = twelfths / common, bottom = 12 / common;
        string multiple = top switch { 0 => "0", 1 => "pi", -1 => "-pi", _ => top.ToString(CultureInfo.InvariantCulture) + "*pi" };
        return bottom == 1 ? multiple : $"{multiple}/{bottom}";
    }

    internal static Angle PiTimes(Number multiple)
    {
        Number twelfths = multiple * 12;
        return twelfths.IsInteger
            ? Twelfths.All[(int)(((twelfths.Numerator % 24) + 24) % 24)]
            : throw new UnrepresentableNumberException($"({multiple.Describe()})*pi is no multiple of pi/12. Use such a multiple, or atan2(y, x).");
    }

    private static class Twelfths
    {
        public static readonly Angle[] All = Build();

        private static Angle[] Build()
        {
            using var unmetered = Resources.Work.Suspend();
            Number two = Number.Sqrt(2), six = Number.Sqrt(6);
            Number[] cosines = [1, (six + two) / 4, Number.Sqrt(3) / 2, two / 2, (Number)1 / 2, (six - two) / 4, 0];
            var all = new Angle[24];
            for (int i = 0; i < all.Length; i++)
                all[i] = i < 6 ? new Angle(cosines[i], cosines[6 - i]) : new Angle(-all[i - 6].Sin, all[i - 6].Cos);
            return all;
        }
    }
}
