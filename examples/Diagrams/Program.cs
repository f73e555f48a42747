using Gqa;
using static Gqa.Diagrams;
using static Sensors;

// Every composition here is checked while it compiles. Take one Normal away, and the build fails on the operator.
Diagram sum = Normal * Normal >> Add;
Console.WriteLine(Gauss.Of(sum));

// One signal of variance 100, read by three sensors of variance 4 each.
Diagram signal = Diagram.Parse("normal ; scalar(10)");
Diagram readings = signal >> Fan(3) >> Noisy(3, 4);
Console.WriteLine(Gauss.Of(readings));

// Conditioning on the readings is relational, so Gauss.Of would be an error here.
Diagram posterior = signal >> Copy >> Id * (Fan(3) >> Noisy(3, 4) >> Const(38, 40, 45).Mirror());
Console.WriteLine(QuadRel.Of(posterior));
