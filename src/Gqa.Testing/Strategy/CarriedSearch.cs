using Gqa.Testing.Methods;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Strategy;

/// <summary>Spares a model a search that came to nothing in an earlier one, since what holds there holds here.</summary>
internal sealed class CarriedSearch
{
    private readonly Dictionary<Method, Trial> fruitless = [];

    /// <param name="search">A method that only refutes, and tries the same instances in every model.</param>
    public static Method Once(Method search) => inquiry => inquiry.Shared.Of<CarriedSearch>().Run(search, inquiry);

    private Answer Run(Method search, Inquiry inquiry)
    {
        if (fruitless.TryGetValue(search, out Trial? earlier) && inquiry.Trial.Follows(earlier.Model))
        {
            inquiry.Trial.Nats.Include(earlier.Nats);
            return Answer.None;
        }

        Answer answer = search(inquiry);
        if (answer == Answer.None)
            fruitless[search] = inquiry.Trial;
        return answer;
    }
}
