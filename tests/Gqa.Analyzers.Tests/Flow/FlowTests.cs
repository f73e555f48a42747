namespace Gqa.Analyzers.Tests.Flow;

[TestClass]
public sealed class FlowTests
{
    [TestMethod]
    public Task LocalsAndParametersHaveTheirLatestValue() => Verify.Statements("""
        Diagram a = Normal, b;
        a = b = a * a;
        _ = a * b >> Add.Thick(2);
        _ = b {|GQA001:>>|} Copy;
        var before = Wires(n) * Id;
        n++;
        _ = before >> Wires(n);
        n += 2;
        _ = before {|GQA001:>>|} Wires(n);
        n = Environment.TickCount;
        _ = before >> Wires(n);
        var padded = f * Id;
        f = g;
        _ = padded >> f.Mirror();
        f = Normal;
        _ = f {|GQA001:>>|} Add;
        _ = f * (f = Copy) >> Wires(3);
        """);

    [TestMethod]
    public Task BranchesKeepWhatTheyAgreeOn() => Verify.Statements("""
        Diagram d;
        if (c) d = Normal; else d = One;
        _ = d {|GQA001:>>|} Add;
        _ = (c ? Normal : Add) {|GQA001:>>|} Add;
        _ = Copy {|GQA009:>>|} (c ? Normal : Add);
        _ = (n switch { 0 => Zero, 1 => One, _ => throw new Exception() }) {|GQA001:>>|} Add;
        _ = (f ?? Normal) {|GQA009:>>|} Add;
        d = c ? Cup : Copy;
        _ = d >> Add;
        d *= c ? Zero : One;
        _ = d {|GQA001:>>|} Add;
        d = Normal;
        switch (m) { case 1: d = Cup; break; case 2: return; }
        _ = d {|GQA009:>>|} Add;
        var maybe = Normal;
        _ = c && (maybe = Cup) != null;
        _ = maybe {|GQA009:>>|} Add;
        var e = Normal;
        if (n > 3) { e = Cup; return; }
        _ = e {|GQA001:>>|} Add;
        """);

    [TestMethod]
    public Task WhatALoopChangesIsUnknown() => Verify.Statements("""
        Diagram d = Empty, same = Normal, previous = Empty;
        for (int i = 0; i < n; i++)
        {
            _ = d >> Wires(i);
            if (i == 2) _ = d >> Add;
            d *= Normal;
            _ = same {|GQA001:>>|} Add;
            _ = Wires(i) * Id {|GQA001:>>|} Wires(i);
        }
        _ = d >> Add;
        foreach (var each in new[] { f, g })
        {
            _ = previous >> each.Mirror();
            previous = each * Id;
        }
        Diagram x = Normal, y = Normal, z = Normal;
        do { (x, z) = (y, x); y = Cup; } while (c);
        _ = z >> Add;
        var jumped = Normal;
        again:
        if (c) _ = jumped >> Add;
        jumped = Cup;
        if (m-- > 0) goto again;
        """);

    [TestMethod]
    public Task WhatEscapesIsUnknown() => Verify.Statements(
        """
        Diagram a = Normal, b = Normal, d = Normal, e = Normal, h = Normal, i = Normal, j = Normal, kept = Normal;
        Widen(ref a);
        Make(out b);
        ref Diagram alias = ref d;
        alias = Cup;
        (e, _) = (Cup, 0);
        Action widen = () => h = Cup;
        h = Normal;
        widen();
        (c ? ref i : ref j) = Cup;
        var skipped = Cup;
        Log(skipped = Normal);
        _ = (a >> Add, b >> Add, d >> Add, e >> Add, h >> Add, i >> Add, j >> Add, skipped >> Add);
        Console.WriteLine((kept, kept.Inputs));
        _ = kept {|GQA001:>>|} Add;
        int k = 1, l = 1;
        k.Bump();
        l.Grow();
        _ = (Wires(k) >> Add, Wires(l) >> Add);
        """,
        """
        static void Widen(ref Diagram d) => d *= d;
        static void Make(out Diagram d) => d = Cup;
        [System.Diagnostics.Conditional("NEVER")] static void Log(Diagram d) { }
        void Aliased(in int n, ref int k) { var d = Wires(n) * Id; k++; _ = d >> Wires(n); }
        void Before() { var d = Normal; _ = d {|GQA001:>>|} Add; Widen(ref d); }
        }
        static class E
        {
        public static void Bump(this ref int n) => n++;
        extension(ref int n) { public void Grow() => n++; }
        """);

    [TestMethod]
    public Task HandlersSeeEveryStateOfTheirTry() => Verify.Statements("""
        Diagram d = Normal, same = Normal;
        try { d = Cup; Console.WriteLine(); d = Normal; _ = d {|GQA001:>>|} Add; }
        catch (FormatException) when (c) { _ = d >> Add; }
        catch { _ = d >> Add; _ = same {|GQA001:>>|} Add; }
        finally { _ = d >> Add; _ = same {|GQA001:>>|} Add; }
        _ = d {|GQA009:>>|} Add;
        try { Func<Diagram> inside = () => same {|GQA001:>>|} Add; } catch { }
        var e = Normal;
        try { Console.WriteLine(); } finally { e = Cup; }
        _ = e >> Add;
        var h = Normal;
        try { Console.WriteLine(); } catch when ((h = Cup) == null) { } catch { _ = h >> Add; }
        var i = Normal;
        using (IDisposable resource = null) { i = Cup; }
        lock (f) { _ = i >> Add; _ = i {|GQA001:>>|} Copy; }
        """);

    [TestMethod]
    public Task GuardedCodeIsLeftAlone() => Verify.Statements(
        """
        var d = Normal;
        if (f.Outputs == 2) _ = f >> Add; else _ = f >> Copy;
        if (d.Outputs == 2) _ = d >> Add; else _ = d {|GQA001:>>|} Wires(3);
        if (d.Outputs > 1 && c) _ = d >> Add;
        if (d is { Outputs: 2 }) _ = d >> Add;
        if (d.Outputs is 2 or 4) _ = d >> Add;
        if (Fits(d, Add) || Fits(Add, d)) _ = d >> Add;
        bool fits = Fits(d, Add);
        _ = fits ? d >> Add : d;
        _ = d.Outputs switch { 2 => d >> Add, _ => d };
        _ = (d.Inputs, d.Outputs) switch { (0, 2) => d >> Add, _ => d };
        switch (d.Outputs) { case 2: case 3: _ = d >> Add; break; }
        while (d.Outputs > 1) d >>= Add;
        if (Cocopy.Fragment == Fragment.Causal) Gauss.Of(Cocopy);
        var wide = f * Copy;
        if (wide.Outputs < 2) _ = wide >> Discard;
        if (wide.Outputs == f.Outputs) _ = wide >> f.Mirror();
        int k = 1;
        if (k % 2 == 0) _ = Wires(k) >> Add;
        if (int.IsEvenInteger(k)) _ = Wires(k) {|GQA009:>>|} Add;
        if (false) _ = Normal >> Add;
        if (d != null && d is not null) _ = d {|GQA001:>>|} Add;
        if (f.Outputs != 2) throw new ArgumentException();
        _ = f >> Add {|GQA001:>>|} Add;
        if (!Fits(d, Add)) return;
        _ = d >> Add;
        """,
        "static bool Fits(Diagram a, Diagram b) => a.Outputs == b.Inputs;");

    [TestMethod]
    public Task LambdasAndLocalFunctionsAreFollowed() => Verify.Statements("""
        Diagram d = Normal, late = Normal;
        Func<Diagram, Diagram> twice = x => x * x, group = Pad;
        _ = twice(Normal) >> Add;
        _ = twice(Cup) {|GQA001:>>|} Add;
        _ = group.Invoke(Cup) {|GQA001:>>|} Wires(n);
        _ = Pad(Wires(m)) >> Wires(m + n);
        _ = Pad(Id) {|GQA001:>>|} Wires(n);
        Func<Diagram> captured = () => d {|GQA001:>>|} Add, changing = () => late >> Add, value = () => late;
        late = Cup;
        _ = value() >> Add;
        Func<int, Diagram> shadow = n => Wires(n) * Id;
        _ = shadow(m) >> Wires(n);
        Func<int, Func<int, Diagram>> curried = i => j => Wires(i);
        _ = curried(1)(2) >> Discard;
        if (m > 0) twice = x => x;
        _ = twice(Cup) >> Add;
        _ = Enumerable.Range(0, 3).Select(i => Wires(i) * Id {|GQA001:>>|} Wires(i));
        _ = Fresh() * Id >> Fresh().Mirror();
        _ = Even(2) >> Add {|GQA001:>>|} Add;
        Diagram Pad(Diagram x) => x * Wires(n) * Empty >> Wires(x.Outputs + n);
        Diagram Unused() => d {|GQA001:>>|} Add;
        Diagram Fresh() { var read = Diagram.Parse(Console.ReadLine()); return read; }
        Diagram Even(int i) => i == 0 ? Empty : Odd(i - 1) * Id;
        Diagram Odd(int i) => Even(i);
        """);
}
