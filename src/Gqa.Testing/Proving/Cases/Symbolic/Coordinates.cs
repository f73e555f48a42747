using Gqa.Testing.Claims;

namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// Lays a law's variables out as real coordinates, in the order in which it asks for them. An angle takes two:
/// it is π where the first is zero, and elsewhere the second is the tangent of its half.
/// </summary>
internal sealed class Coordinates
{
    private readonly Dictionary<int, (string Name, bool IsNat)> met = [];
    private readonly Dictionary<int, (string Name, bool IsTangent)> angles = [];

    public bool HasNat => met.Values.Any(coordinate => coordinate.IsNat);

    public string NameOf(int coordinate) => met[coordinate].Name;

    public bool IsNat(int coordinate) => met.GetValueOrDefault(coordinate).IsNat;

    public bool IsOfAngle(int coordinate) => angles.ContainsKey(coordinate);

    /// <summary>Each angle, by the first of its two coordinates.</summary>
    public IEnumerable<(int First, string Name)> Angles =>
        angles.Where(angle => !angle.Value.IsTangent).Select(angle => (angle.Key, angle.Value.Name));

    /// <summary>The parameters, as a rule would declare them.</summary>
    public IEnumerable<string> Declarations => met.Keys.Order().Where(each => !angles.GetValueOrDefault(each).IsTangent).Select(Declaration);

    public static Angle AngleAt(int first, Func<int, Number> valueOf) => ToAngle(valueOf(first), valueOf(first + 1));

    /// <summary>The parameter that a coordinate belongs to, and its value as text when the coordinate has this one.</summary>
    public (string Name, string Value) Reading(int coordinate, Number value)
    {
        if (!angles.TryGetValue(coordinate, out (string Name, bool IsTangent) angle))
            return (NameOf(coordinate), value.ToString());
        return (angle.Name, (angle.IsTangent ? ToAngle(1, value) : Angle.Pi).ToString());
    }

    /// <summary>
    /// Chooses from the coordinates' values, and leaves diagrams and generated values, and the nats if so told, to another chooser.
    /// </summary>
    public Chooser Choose(Func<int, Number> valueOf, Chooser others, bool includingNats = true)
    {
        int next = 0;
        return (variable, position) => variable switch
        {
            Variable.Real => Take(variable.Name),
            Variable.Nat when includingNats => Take(variable.Name, isNat: true),
            Variable.Rotation => TakeAngle(variable.Name),
            _ => others(variable, position),
        };

        Angle TakeAngle(string name)
        {
            angles[next] = (name, IsTangent: false);
            angles[next + 1] = (name, IsTangent: true);
            return ToAngle(Take($"[{name} != pi]"), Take($"tan({name}/2)"));
        }

        Number Take(string name, bool isNat = false)
        {
            met[next] = (name, isNat);
            return valueOf(next++);
        }
    }

    private string Declaration(int coordinate)
    {
        if (IsOfAngle(coordinate))
            return $"{angles[coordinate].Name} : angle";
        return IsNat(coordinate) ? $"{NameOf(coordinate)} : nat" : NameOf(coordinate);
    }

    /// <summary>The angle whose half has the tangent t.</summary>
    private static Angle ToAngle(Number isNotPi, Number t) =>
        isNotPi.IsZero ? Angle.Pi : new Angle((1 - (t * t)) / (1 + (t * t)), 2 * t / (1 + (t * t)));
}
