using Gqa.Testing.Claims;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Methods;

/// <summary>One way to reach an answer. It keeps what it learns on the way in the inquiry, for the methods after it.</summary>
internal delegate Answer Method(Inquiry inquiry);

/// <summary>
/// Turns a chooser of random values into one that aims at a place where the law may fail. Null when it finds no such values.
/// </summary>
internal delegate Chooser? Aim(Chooser random);

/// <summary>The check of one law in one model, which the methods take up in turn.</summary>
internal sealed class Inquiry(Law law, Trial trial, CheckOptions options)
{
    public Law Law { get; } = law;

    public Trial Trial { get; } = trial;

    public CheckOptions Options { get; } = options;

    public SharedFindings Shared { get; init; } = new();

    /// <summary>The places that a method could not settle.</summary>
    public List<Aim> Aims { get; } = [];

    /// <summary>What sampling found, once it has run.</summary>
    public Sample? Sample { get; set; }

    /// <summary>Takes sampling up where it stopped, until this many cases have held.</summary>
    public Func<int, Sample>? SampleUpTo { get; set; }

    /// <summary>What the search for a generic instance found, once it has run.</summary>
    public GenericFinding? Generic { get; set; }

    /// <summary>The widths at which the law is proved outright, where it is not proved for all.</summary>
    public List<Widths> ProvedWidths { get; } = [];

    /// <summary>Values for the variables that an aimed search leaves alone: those of the least degenerate instance that has held.</summary>
    public Chooser Ordinary => Replay.Of(((Generic as GenericFinding.Found)?.Instance ?? Sample?.Fullest)?.Bindings ?? []);
}
