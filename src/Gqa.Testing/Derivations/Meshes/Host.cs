using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Where the nodes and the wires of a motif lie in a host.</summary>
internal sealed record Site(Motif Motif, int[] Nodes, int[] Wires);

/// <summary>A mesh in which motifs are found and replaced. It is for one thread.</summary>
internal sealed class Host(Mesh mesh)
{
    private const int Free = -1;

    // A motif in several parts has a power of the host's size as matches.
    private const int MostSites = 400;
    private const int MostTries = 20_000;

    private readonly Ports ports = new(mesh);
    private readonly bool[] covered = new bool[mesh.Size];
    private readonly bool[] wireTaken = new bool[mesh.WireCount];
    private readonly int[] nodeImages = new int[mesh.Size];
    private readonly int[] wireImages = new int[mesh.WireCount];
    private List<Site>? sites;
    private int tries;

    public Mesh Mesh => mesh;

    /// <summary>A quick test that most motifs without a match fail.</summary>
    public bool MayHold(Motif motif)
    {
        Mesh sought = motif.Mesh;
        return (sought.Kinds & ~mesh.Kinds) == 0 && sought.Size <= mesh.Size && sought.WireCount <= mesh.WireCount;
    }

    /// <summary>The convex matches of a motif: those that no path leaves and comes back into.</summary>
    public IReadOnlyList<Site> Sites(Motif motif, bool ignoresScalars = false)
    {
        if (!MayHold(motif))
            return [];
        sites = null;
        tries = 0;
        PlacePart(motif, 0, ignoresScalars);
        Work.Charge(tries);
        return sites ?? (IReadOnlyList<Site>)[];
    }

    /// <summary>The host with another mesh, of the motif's arity, in the motif's place.</summary>
    public Mesh Replace(Site site, Ports replacement)
    {
        Mesh old = site.Motif.Mesh, fresh = replacement.Mesh;
        Span<int> renamed = wireImages;
        for (int wire = 0; wire < renamed.Length; wire++)
            renamed[wire] = wire;
        for (int port = 0; port < old.Outputs; port++)
            renamed[site.Wires[old.OutputWires[port]]] = Name(fresh.OutputWires[port]);

        var draft = Draft.Begin(mesh.WireCount + fresh.WireCount);
        for (int node = 0; node < mesh.Size; node++)
        {
            if (site.Nodes.AsSpan().Contains(node))
                continue;
            draft.Add(mesh.Nodes[node]);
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

        int[] boundary = new int[mesh.Inputs + mesh.Outputs];
        for (int port = 0; port < boundary.Length; port++)
            boundary[port] = port < mesh.Inputs ? port : renamed[mesh.OutputWires[port - mesh.Inputs]];
        return draft.Finish(boundary.AsSpan(0, mesh.Inputs), boundary.AsSpan(mesh.Inputs));

        int Name(int wire) => wire < fresh.Inputs ? site.Wires[wire] : mesh.WireCount + wire;
    }

    private bool HasEnough => tries > MostTries || sites?.Count >= MostSites;

    private void PlacePart(Motif motif, int first, bool ignoresScalars)
    {
        Motif.Reach[] plan = motif.Plan;
        if (first == plan.Length)
        {
            PlaceWires(motif);
            return;
        }

        for (int root = 0; root < mesh.Size && !HasEnough; root++)
        {
            int next = first;
            for (int image = root; Fits(motif.Mesh.Nodes[plan[next].Node], image, ignoresScalars);)
            {
                nodeImages[plan[next++].Node] = image;
                covered[image] = true;
                if (next == plan.Length || plan[next].IsChoice)
                {
                    PlacePart(motif, next, ignoresScalars);
                    break;
                }

                image = ports.Neighbour(nodeImages[plan[next].From], plan[next].Port);
            }

            for (int placed = first; placed < next; placed++)
                covered[nodeImages[plan[placed].Node]] = false;
        }
    }

    private bool Fits(Tag tag, int image, bool ignoresScalars)
    {
        tries++;
        if (image == Ports.Boundary || covered[image])
            return false;
        return mesh.Nodes[image] == tag || (ignoresScalars && mesh.Nodes[image].Kind == tag.Kind);
    }

    /// <summary>The nodes give each wire its image. Both its ends must agree, and no two wires may share one.</summary>
    private void PlaceWires(Motif motif)
    {
        tries += 2 * motif.Mesh.WireCount;
        Array.Fill(wireImages, Free, 0, motif.Mesh.WireCount);
        Array.Clear(wireTaken);
        for (int node = 0; node < motif.Mesh.Size; node++)
        {
            for (int port = 0; port < motif.Ports.PortCount(node); port++)
            {
                int wire = motif.Ports.WireAt(node, port), image = ports.WireAt(nodeImages[node], port);
                if (wireImages[wire] == image)
                    continue;
                if (wireImages[wire] != Free || wireTaken[image])
                    return;
                wireImages[wire] = image;
                wireTaken[image] = true;
            }
        }

        PlaceBareWires(motif, 0);
    }

    private void PlaceBareWires(Motif motif, int next)
    {
        if (next == motif.BareWires.Length)
        {
            var site = new Site(motif, nodeImages[..motif.Mesh.Size], wireImages[..motif.Mesh.WireCount]);
            if (IsConvex(site))
                (sites ??= []).Add(site);
            return;
        }

        for (int image = 0; image < mesh.WireCount && !HasEnough; image++)
        {
            if (wireTaken[image])
                continue;
            wireImages[motif.BareWires[next]] = image;
            wireTaken[image] = true;
            PlaceBareWires(motif, next + 1);
            wireTaken[image] = false;
        }
    }

    private bool IsConvex(Site site)
    {
        Mesh sought = site.Motif.Mesh;
        tries += 4 + mesh.Size;
        if (sought.Inputs == 0 || sought.Outputs == 0 || sought.Size + site.Motif.BareWires.Length == 1)
            return true;
        ReadOnlySpan<int> entries = site.Wires.AsSpan(0, sought.Inputs);
        Span<bool> isAfter = stackalloc bool[mesh.Size];
        Span<int> pending = stackalloc int[mesh.WireCount + sought.Outputs];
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
