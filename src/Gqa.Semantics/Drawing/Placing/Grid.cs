using Gqa.Resources;

namespace Gqa.Drawing;

/// <summary>The items of each column from top to bottom, and the links from each column to the next.</summary>
internal sealed class Grid
{
    public Grid(IReadOnlyList<Item> order, int columns)
    {
        Order = [.. order];
        Cells = [.. Enumerable.Range(0, columns).Select(_ => new List<Item>())];
        Links = [.. Cells.Select(_ => new List<Link>())];
        foreach ((int rank, Item item) in order.Index())
        {
            item.Rank = rank;
            for (int column = item.FirstColumn; column <= item.LastColumn; column++)
            {
                Cells[column].Add(item);
                ItemPort[] ends = column < item.LastColumn ? [new ItemPort(item, 0)] : item.Right;
                Links[column].AddRange(ends.Select((to, port) => new Link(new ItemPort(item, port), to)));
            }
        }
    }

    public IReadOnlyList<Item> Order { get; }

    public List<Item>[] Cells { get; }

    public List<Link>[] Links { get; }

    /// <summary>Each pair of links that cross, found as the swaps of an insertion sort.</summary>
    public IEnumerable<(Link, Link)> Crossings()
    {
        foreach (Link[] links in Links.Select(links => links.ToArray()))
        {
            for (int i = 1; i < links.Length; i++)
            {
                for (int j = i; j > 0 && links[j - 1].To.Order > links[j].To.Order; j--)
                {
                    Work.Charge(1);
                    (links[j - 1], links[j]) = (links[j], links[j - 1]);
                    yield return (links[j - 1], links[j]);
                }
            }
        }
    }
}
