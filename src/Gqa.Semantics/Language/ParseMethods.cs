using Gqa.Language;

namespace Gqa;

public abstract partial class Diagram
{
    /// <summary>Reads a diagram, such as <c>normal * normal ; add</c>.</summary>
    /// <exception cref="InvalidTextException">The text has mistakes.</exception>
    public static Diagram Parse(string text) => ConstantText.Parse(text, Sort.Diagram).Diagram;
}

public readonly partial struct Number
{
    /// <summary>Reads a constant expression, such as <c>1e-40</c> or <c>1 + sqrt(2)/3</c>.</summary>
    /// <exception cref="InvalidTextException">The text has mistakes.</exception>
    public static Number Parse(string text) => ConstantText.Parse(text, Sort.Number).Number;
}

public readonly partial struct Angle
{
    /// <summary>Reads a constant angle, such as <c>pi/4</c> or <c>atan2(3, 4)</c>.</summary>
    /// <exception cref="InvalidTextException">The text has mistakes.</exception>
    public static Angle Parse(string text) => ConstantText.Parse(text, Sort.Angle).ToAngle();
}
