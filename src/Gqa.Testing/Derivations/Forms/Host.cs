using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Where the nodes and the wires of a pattern lie in a host.</summary>
internal sealed record Site(Pattern Pattern, int[] Nodes, int[] Wires);

/// <summary>A form in which patterns are found and replaced. It is for one thread.</summary>
internal sealed class Host(Form form)
{
    private const int Free = -1;

    // A pattern in several parts has a power of the host's size as matches.
    private const int MostSites = 400;
    private const int MostTries = 20_000;

    private readonly Ports ports = new(form);
    private readonly bool[] covered = new bool[form.Size];
    private readonly bool[] wireTaken = new bool[form.WireCount];
    private readonly int[] nodeImages = new int[form.Size];
    private readonly int[] wireImages = new int[form.WireCount];
    private List<Site>? sites;
    private int tries;

    public Form Form => form;

    /// <summary>A quick test that most patterns without a match fail.</summary>
    public bool MayHold(Pattern pattern)
    {
        Form sought = pattern.Form;
        return (sought.Kinds & ~form.Kinds) == 0 && sought.Size <= form.Size && sought.WireCount <= form.WireCount;
    }

    /// <summary>The convex matches of a pattern: those that no path leaves and comes back into.</summary>
    public IReadOnlyList<Site> Sites(Pattern pattern, bool ignoresScalars = false)
    {
        if (!MayHold(pattern))
            return [];
        sites = null;
        tries = 0;
        PlacePart(pattern, 0, ignoresScalars);
        Work.Charge(tries);
        return sites ?? (IReadOnlyList<Site>)[];
    }

    /// <summary>The host with another form, of the pattern's arity, in the pattern's place.</summary>
    public Form Replace(Site site, Ports replacement)
    {
        Form old = site.Pattern.Form, fresh = replacement.Form;
        Span<int> renamed = wireImages;
        for (int wire = 0; wire < renamed.Length; wire++)
            renamed[wire] = wire;
        for (int port = 0; port < old.Outputs; port++)
            renamed[site.Wires[old.OutputWires[port]]] = Name(fresh.OutputWires[port]);

        var draft = Draft.Begin(form.WireCount + fresh.WireCount);
        for (int node = 0; node < form.Size; node++)
        {
            if (site.Nodes.AsSpan().Contains(node))
                continue;
            draft.Add(form.Nodes[node]);
            foreach (int wire in ports.InputsOf(node))
                draft.AddInput(renamed[wire]);
            foreach (int wire in ports.OutputsOf(node))
                draft.AddOutput(wire);
        }

        for (int node = 0; node < fresh.Size; node++)
        {
            draft.Add(fresh.Nodes[node]);
            foreach (int wire in replacement.InputsOf(node))
                draft.AddInput(Name(wire));
            foreach (int wire in replacement.OutputsOf(node))
                draft.AddOutput(Name(wire));
        }

        int[] boundary = new int[form.Inputs + form.Outputs];
        for (int port = 0; port < boundary.Length; port++)
            boundary[port] = port < form.Inputs ? port : renamed[form.OutputWires[port - form.Inputs]];
        return draft.Finish(boundary.AsSpan(0, form.Inputs), boundary.AsSpan(form.Inputs));

        int Name(int wire) => wire < fresh.Inputs ? site.Wires[wire] : form.WireCount + wire;
    }

    private bool HasEnough => tries > MostTries || sites?.Count >= MostSites;

    private void PlacePart(Pattern pattern, int first, bool ignoresScalars)
    {
        Pattern.Reach[] plan = pattern.Plan;
        if (first == plan.Length)
        {
            PlaceWires(pattern);
            return;
        }

        for (int root = 0; root < form.Size && !HasEnough; root++)
        {
            int next = first;
            for (int image = root; Fits(pattern.Form.Nodes[plan[next].Node], image, ignoresScalars);)
            {
                nodeImages[plan[next++].Node] = image;
                covered[image] = true;
                if (next == plan.Length || plan[next].IsChoice)
                {
                    PlacePart(pattern, next, ignoresScalars);
                    break;
                }

                image = ports.Neighbour(nodeImages[plan[next].From], plan[next].Port);
            }

            for (int placed = first; placed < next; placed++)
                covered[nodeImages[plan[placed].Node]] = false;
        }
    }

    private bool Fits(Label label, int image, bool ignoresScalars)
    {
        tries++;
        if (image == Ports.Boundary || covered[image])
            return false;
        return form.Nodes[image] == label || (ignoresScalars && form.Nodes[image].Kind == label.Kind);
    }

    /// <summary>The nodes give each wire its image. Both its ends must agree, and no two wires may share one.</summary>
    private void PlaceWires(Pattern pattern)
    {
        tries += 2 * pattern.Form.WireCount;
        Array.Fill(wireImages, Free, 0, pattern.Form.WireCount);
        Array.Clear(wireTaken);
        for (int node = 0; node < pattern.Form.Size; node++)
        {
            for (int port = 0; port < pattern.Ports.PortCount(node); port++)
            {
                int wire = pattern.Ports.WireAt(node, port), image = ports.WireAt(nodeImages[node], port);
                if (wireImages[wire] == image)
                    continue;
                if (wireImages[wire] != Free || wireTaken[image])
                    return;
                wireImages[wire] = image;
                wireTaken[image] = true;
            }
        }

        PlaceBareWires(pattern, 0);
    }

    private void PlaceBareWires(Pattern pattern, int next)
    {
        if (next == pattern.BareWires.Length)
        {
            var site = new Site(pattern, nodeImages[..pattern.Form.Size], wireImages[..pattern.Form.WireCount]);
            if (IsConvex(site))
                (sites ??= []).Add(site);
            return;
        }

        for (int image = 0; image < form.WireCount && !HasEnough; image++)
        {
            if (wireTaken[image])
                continue;
            wireImages[pattern.BareWires[next]] = image;
            wireTaken[image] = true;
            PlaceBareWires(pattern, next + 1);
            wireTaken[image] = false;
        }
    }

    private bool IsConvex(Site site)
    {
        Form sought = site.Pattern.Form;
        tries += 4 + form.Size;
        if (sought.Inputs == 0 || sought.Outputs == 0 || sought.Size + site.Pattern.BareWires.Length == 1)
            return true;
        ReadOnlySpan<int> entries = site.Wires.AsSpan(0, sought.Inputs);
        Span<bool> isAfter = stackalloc bool[form.Size];
        Span<int> pending = stackalloc int[form.WireCount + sought.Outputs];
        int count = 0;
        foreach (int wire in sought.OutputWires)
            pending[count++] = site.Wires[wire];
        while (count > 0)
        {
            int node = ports.Ends[pending[--count]];
            if (node == Ports.Boundary || isAfter[node])
                continue;
            isAfter[node] = true;
            foreach (int wire in ports.OutputsOf(node))
            {
                if (entries.Contains(wire))
                    return false;
                pending[count++] = wire;
            }
        }

        return true;
    }
}
