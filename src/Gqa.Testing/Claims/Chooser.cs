namespace Gqa.Testing.Claims;

/// <summary>Gives the value of the variable that a law asks for, after this many others.</summary>
internal delegate object Chooser(Variable variable, int position);
