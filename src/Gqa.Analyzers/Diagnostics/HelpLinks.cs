using System.Reflection;

namespace Gqa.Analyzers.Diagnostics;

/// <summary>The addresses of the rules' pages. Editors drop a link that is not absolute, so without a repository there is none.</summary>
internal static class HelpLinks
{
    private static readonly string? Repository = typeof(HelpLinks).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value;

    public static string? To(string id) => To(id, Repository);

    public static string? To(string id, string? repository)
    {
        if (!Uri.TryCreate(repository, UriKind.Absolute, out Uri? address) || address.Scheme is not ("https" or "http"))
            return null;

        // The address of a clone may hold a user's name and password, and end in .git.
        string home = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');
        if (home.EndsWith(".git", StringComparison.Ordinal))
            home = home.Substring(0, home.LastIndexOf('.'));
        return $"{home}/blob/HEAD/docs/rules/{id}.md";
    }
}
