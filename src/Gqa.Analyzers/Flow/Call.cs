using System.Collections.Immutable;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>One use of a member, with its arguments in the order of <see cref="Signatures.Formals"/>.</summary>
internal readonly struct Call
{
    private const int NoFormal = -1;

    private readonly IOperation?[] sites;

    /// <summary>Sorts the values of an operation's children, which come in the order of evaluation.</summary>
    public Call(IOperation site, ISymbol member, ReadOnlySpan<Fact?> values)
    {
        Site = site;
        Member = member;
        Formals = member.Formals();
        Arguments = Formals.IsEmpty ? [] : new Fact?[Formals.Length];
        sites = Formals.IsEmpty ? [] : new IOperation?[Formals.Length];
        bool isOperator = site.Kind
            is OperationKind.Binary or OperationKind.Unary or OperationKind.Conversion or OperationKind.CompoundAssignment;
        int index = 0;
        foreach (IOperation child in site.ChildOperations)
        {
            var argument = child as IArgumentOperation;
            bool isReceiver = argument is null && !isOperator && index == 0;
            int ordinal = argument switch
            {
                { Parameter: { } parameter } => parameter.Ordinal,
                null when isOperator => index,
                null when isReceiver && member.ContainingType is { IsExtension: true } => Formals.Length - 1,
                _ => NoFormal,
            };
            if (isReceiver)
                Receiver = values[index];
            if (ordinal >= 0 && ordinal < Formals.Length)
            {
                Arguments[ordinal] = values[index];
                sites[ordinal] = argument?.Value ?? child;
            }

            index++;
        }
    }

    public IOperation Site { get; }

    public ISymbol Member { get; }

    public ImmutableArray<IParameterSymbol> Formals { get; }

    public Fact? Receiver { get; }

    public Fact?[] Arguments { get; }

    public bool IsOnBroken => Receiver is Broken || Array.IndexOf(Arguments, Broken.Instance) >= 0;

    public IOperation SiteOf(int argument) => sites[argument] ?? Site;
}
