namespace Gqa.Drawing;

internal static class TableMarks
{
    /// <summary>A label for each cell, with the table's centre at this point.</summary>
    public static IEnumerable<Mark> Around(this Table table, Point centre, string colour) =>
        table.CellsAround(centre.X, centre.Y).Select(cell => new Label(cell.Formula, new Point(cell.X, cell.Y), colour));
}
