namespace Gqa.Language;

/// <summary>The word that starts a statement.</summary>
internal enum Keyword
{
    Let, Rule, Gen, Def, Rewrite, Import, Show,

    /// <summary>Chyp's <c>theorem</c>, <c>lemma</c> or <c>proposition</c>, which are refused.</summary>
    Theorem,
}
