using System.Globalization;
using Gqa.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Suite[] suites = [.. typeof(Suite).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Suite))).Select(type => (Suite)Activator.CreateInstance(type)!).OrderBy(suite => suite.Name)];
if (args.Except(suites.Select(suite => suite.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"Unknown suite '{unknown}'. The suites are {string.Join(", ", suites.Select(suite => suite.Name))}.");
    return 2;
}

Console.WriteLine("| suite | measure | result | target | met |\n|---|---|---|---|---|");
foreach (Suite suite in suites.Where(suite => args.Length == 0 || args.Contains(suite.Name)))
{
    foreach (Figure figure in suite.Run())
        Console.WriteLine($"| {suite.Name} | {figure.Measure} | {figure.Result} | {figure.Target} | {(figure.Met ? "yes" : "no")} |");
}

return 0;
