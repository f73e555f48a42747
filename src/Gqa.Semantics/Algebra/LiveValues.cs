using Gqa.Resources;

namespace Gqa.Algebra;

/// <summary>The value on some wires: a linear form in free choices, plus Gaussian noise. Both are sparse.</summary>
internal sealed class LiveValue
{
    public Dictionary<Choice, Number> Form { get; } = [];

    public Number Mean { get; set; }

    public Number Variance { get; set; }

    public Dictionary<LiveValue, Number> Covariances { get; } = [];

    /// <summary>
    /// The choice that this value is, exactly. Every choice has such an owner, so there are never more choices than values.
    /// </summary>
    public Choice? Owned { get; set; }

    public int References { get; set; } = 1;

    public bool HasLongNumber => Mean.IsLong || Variance.IsLong || AnyIsLong(Form) || AnyIsLong(Covariances);

    private static bool AnyIsLong<TKey>(Dictionary<TKey, Number> entries)
        where TKey : notnull
    {
        foreach ((_, Number entry) in entries)
        {
            if (entry.IsLong)
                return true;
        }

        return false;
    }
}

/// <summary>A number chosen at no cost.</summary>
internal sealed class Choice(LiveValue owner)
{
    public LiveValue Owner { get; } = owner;

    public HashSet<LiveValue> Users { get; } = [owner];
}

/// <summary>Linear operations and conditioning on <see cref="LiveValue"/>s.</summary>
internal sealed class LiveValues
{
    public bool IsFeasible { get; private set; } = true;

    public Number Score { get; private set; }

    public static LiveValue Gaussian(Number mean, Number variance) => new() { Mean = mean, Variance = variance };

    public static LiveValue Free()
    {
        var value = new LiveValue();
        MakeOwner(value);
        return value;
    }

    /// <summary>target += factor · other, for two different values.</summary>
    public static void AddMultiple(LiveValue target, Number factor, LiveValue other)
    {
        if (factor.IsPlainZero)
            return;
        Work.Charge(4 * (1 + other.Form.Count + other.Covariances.Count));
        foreach ((Choice choice, Number coefficient) in other.Form)
        {
            if (Accumulate(target.Form, choice, factor * coefficient).IsPlainZero)
                choice.Users.Remove(target);
            else
                choice.Users.Add(target);
        }

        target.Mean += factor * other.Mean;
        target.Variance += factor * ((2 * target.Covariances.GetValueOrDefault(other)) + (factor * other.Variance));
        foreach ((LiveValue third, Number covariance) in other.Covariances)
        {
            if (third != target)
                AddCovariance(target, third, factor * covariance);
        }

        AddCovariance(target, other, factor * other.Variance);
    }

    /// <summary>Drops one reference, and with the last one marginalises the value out.</summary>
    public static void Release(LiveValue value)
    {
        if (--value.References > 0)
            return;
        Forget(value);
        if (value.Owned is not { } choice)
            return;
        if (Pivot(choice.Users, user => user.Form[choice], user => user.Form.Count) is not { } heir)
        {
            foreach (LiveValue user in choice.Users)
                user.Form.Remove(choice);
            return;
        }

        // Change coordinates: a user of the choice becomes a choice itself, and the old one is solved for.
        LiveValue difference = Gaussian(0, 0);
        AddMultiple(difference, 1, heir);
        Forget(heir);
        MakeOwner(heir);
        AddMultiple(difference, -1, heir);
        Solve(difference, choice);
    }

    /// <summary>The boundary values as equations: each one that is no choice, less its linear form, is its noise.</summary>
    public static NoisyEquations Equations(List<LiveValue> boundary, Number score)
    {
        // A choice is read from the first column that holds its owner; every other column gets an equation.
        var columns = new Dictionary<LiveValue, int>();
        var rows = new List<int>(boundary.Count);
        for (int i = 0; i < boundary.Count; i++)
        {
            if (boundary[i].Owned is null || !columns.TryAdd(boundary[i], i))
                rows.Add(i);
        }

        return new NoisyEquations(
            new ExactMatrix(rows.Count, boundary.Count, (i, j) => Coefficient(rows[i], j)),
            new ExactMatrix(rows.Count, 1, (i, _) => boundary[rows[i]].Mean),
            new ExactMatrix(rows.Count, rows.Count, (i, j) => Covariance(boundary[rows[i]], boundary[rows[j]])),
            score);

        Number Coefficient(int subject, int column)
        {
            if (column == subject)
                return 1;
            if (boundary[column].Owned is { } choice && columns[boundary[column]] == column)
                return -boundary[subject].Form.GetValueOrDefault(choice);
            return default;
        }

        static Number Covariance(LiveValue a, LiveValue b) => a == b ? a.Variance : a.Covariances.GetValueOrDefault(b);
    }

    /// <summary>Conditions on a value that nothing else refers to being zero, and drops it.</summary>
    public void RequireZero(LiveValue value)
    {
        if (Pivot(value.Form.Keys, choice => value.Form[choice], choice => choice.Users.Count) is { } pivot)
        {
            pivot.Owner.Owned = null;
            Solve(value, pivot);
            return;
        }

        if (value.Variance.IsZero)
        {
            IsFeasible &= value.Mean.IsZero;
        }
        else
        {
            // Subtracting a multiple of the value changes nothing where it is zero, and makes the others independent of it.
            Number precision = value.Variance.Invert();
            Score += value.Mean * value.Mean * precision / 2;
            foreach ((LiveValue other, Number covariance) in value.Covariances.ToArray())
                AddMultiple(other, -covariance * precision, value);
        }

        Forget(value);
    }

    /// <summary>Removes a choice from all its users, by the equation that a value is zero.</summary>
    private static void Solve(LiveValue zero, Choice choice)
    {
        Number scale = -zero.Form[choice].Invert();
        foreach (LiveValue user in choice.Users.Where(user => user != zero).ToArray())
        {
            AddMultiple(user, user.Form[choice] * scale, zero);
            user.Form.Remove(choice);
        }

        Forget(zero);
    }

    /// <summary>
    /// The candidate with a non-zero coefficient that makes least fill, and that does not depend on a parameter if possible.
    /// </summary>
    private static T? Pivot<T>(IEnumerable<T> candidates, Func<T, Number> coefficient, Func<T, int> fill)
        where T : class => candidates
            .OrderBy(candidate => (coefficient(candidate).Symbolic is not null, fill(candidate)))
            .FirstOrDefault(candidate => !coefficient(candidate).IsZero);

    private static void MakeOwner(LiveValue value)
    {
        value.Owned = new Choice(value);
        value.Form[value.Owned] = 1;
    }

    private static void Forget(LiveValue value)
    {
        foreach (Choice choice in value.Form.Keys)
            choice.Users.Remove(value);
        foreach (LiveValue other in value.Covariances.Keys)
            other.Covariances.Remove(value);
        value.Form.Clear();
        value.Covariances.Clear();
        value.Mean = value.Variance = 0;
    }

    private static void AddCovariance(LiveValue a, LiveValue b, Number amount)
    {
        if (amount.IsPlainZero)
            return;

        // Two values with many neighbours each are part of a dense block.
        long block = Math.Min(a.Covariances.Count, b.Covariances.Count);
        Limits.MatrixEntries.Check(block * block);
        Number sum = Accumulate(a.Covariances, b, amount);
        if (sum.IsPlainZero)
            b.Covariances.Remove(a);
        else
            b.Covariances[a] = sum;
    }

    private static Number Accumulate<TKey>(Dictionary<TKey, Number> entries, TKey key, Number amount)
        where TKey : notnull
    {
        Number sum = entries.GetValueOrDefault(key) + amount;
        if (sum.IsPlainZero)
            entries.Remove(key);
        else
            entries[key] = sum;
        return sum;
    }
}
