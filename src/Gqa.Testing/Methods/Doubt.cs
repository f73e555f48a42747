namespace Gqa.Testing.Methods;

/// <summary>Why a method has no answer. A later doubt is a graver one.</summary>
internal enum Doubt
{
    /// <summary>The method does not apply, or found nothing amiss.</summary>
    None,

    /// <summary>It found no proof.</summary>
    Unproved,

    /// <summary>It reached a limit.</summary>
    OutOfWork,

    /// <summary>Too few instances could be tried to count as evidence.</summary>
    NoEvidence,

    /// <summary>An instance cannot be evaluated.</summary>
    Unevaluable,

    /// <summary>The law fails, or has a special case, at a value that cannot be written down and evaluated.</summary>
    Unwritable,
}
