using System.Collections.Immutable;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>One use of a member, with its arguments in the order of <see cref="Signatures.Formals"/>.</summary>
internal sealed record Call
{
    private const int NoFormal = -1;

    private readonly IOperation?[] sites;

    /// <summary>A call that the code does not spell out, such as that of a delegate's target.</summary>
    public Call(IOperation site, MemberTraits member, Fact? receiver, Fact?[] arguments)
    {
        (Site, Traits, Receiver) = (site, member, receiver);
        Arguments = Formals.IsEmpty ? [] : new Fact?[Formals.Length];
        sites = Formals.IsEmpty ? [] : new IOperation?[Formals.Length];
        for (int i = 0; i < arguments.Length && i < Arguments.Length; i++)
            Arguments[i] = arguments[i];
    }

    /// <summary>Sorts the values of an operation's children, which come in the order of evaluation.</summary>
    public Call(IOperation site, MemberTraits member, Fact?[] values) : this(site, member, null, [])
    {
        if (values.Length == 0)
            return;
        bool isOperator = site.Kind
            is OperationKind.Binary or OperationKind.Unary or OperationKind.Conversion or OperationKind.CompoundAssignment;
        int index = 0;
        foreach (IOperation child in site.ChildOperations)
        {
            if (index == values.Length)
                break;
            var argument = child as IArgumentOperation;
            bool isReceiver = argument is null && !isOperator && index == 0;
            int ordinal = argument switch
            {
                { Parameter: { } parameter } => parameter.Ordinal,
                null when isOperator => index,
                null when isReceiver && !member.IsInGqa && Member.ContainingType is { IsExtension: true } => Formals.Length - 1,
                _ => NoFormal,
            };
            if (isReceiver)
                (Receiver, ReceiverSite) = (values[index], child);
            if (ordinal >= 0 && ordinal < Formals.Length)
                (Arguments[ordinal], sites[ordinal]) = (values[index], argument?.Value ?? child);
            index++;
        }
    }

    public IOperation Site { get; }

    public MemberTraits Traits { get; }

    public ISymbol Member => Traits.Symbol;

    public ImmutableArray<IParameterSymbol> Formals => Traits.Formals;

    public Fact? Receiver { get; init; }

    public IOperation? ReceiverSite { get; }

    public Fact?[] Arguments { get; init; }

    /// <summary>What the callee left in its parameters, if its code was run.</summary>
    public Fact?[]? Outputs { get; set; }

    public string Name => Traits.Name;

    public bool IsOnBroken => Receiver is Broken || Array.Exists(Arguments, static argument => argument is Broken);

    /// <summary>The receiver, if there is one, and then the arguments. So an operator and its named twin have the same operands.</summary>
    public Fact?[] Operands => Traits.IsStatic || IsConstruction ? Arguments : [Receiver, .. Arguments];

    public bool IsConstruction => Traits.MethodKind == MethodKind.Constructor;

    /// <summary>Each operand with the code that gives it.</summary>
    public IEnumerable<(IOperation Site, Fact? Value)> Sources =>
        Arguments.Select((argument, i) => (SiteOf(i), argument)).Append((ReceiverSite ?? Site, Receiver));

    public IOperation SiteOf(int argument) => sites[argument] ?? Site;

    public bool IsWritten(int argument) =>
        Traits.TakesReference && sites[argument] is not null && Formals[argument].RefKind is RefKind.Ref or RefKind.Out;
}
