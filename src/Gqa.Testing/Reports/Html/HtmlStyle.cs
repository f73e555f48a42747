using Gqa.Drawing;

namespace Gqa.Testing.Reports.Html;

internal static class HtmlStyle
{
    // The dark sheet is well short of black, so that a black dot shows as black on it.
    public const string Sheet = SvgTheme.Css + "\n" + """
        :root {
          color-scheme: light dark;
          --page: #f6f7f9; --card: #fff; --text: #1c2128; --faint: #59636e; --line: #d5dae0; --sheet: #fff;
          --good: #14662d; --good-fill: #dcf5e2; --fair: #0a5a85; --fair-fill: #dcf0fb;
          --open: #744d00; --open-fill: #fdf0c8; --bad: #a81a1a; --bad-fill: #fde4e2;
        }
        @media (prefers-color-scheme: dark) {
          :root {
            --page: #11151a; --card: #1a2028; --text: #e3e8ee; --faint: #9da8b4; --line: #37404b; --sheet: #39424e;
            --gqa-ink: #e3e8ee; --gqa-box: #39424e; --gqa-note: #c3ccd6; --gqa-denial: #ffaaa3;
            --good: #86e09d; --good-fill: #173622; --fair: #8fd2f7; --fair-fill: #133245;
            --open: #f2cf6b; --open-fill: #3d3110; --bad: #ffaaa3; --bad-fill: #4a1c1c;
          }
        }
        * { box-sizing: border-box; }
        body { margin: 0 auto; max-width: 62rem; padding: 1rem; background: var(--page); color: var(--text); font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
        h1 { margin: .5rem 0 0; font-size: 1.6rem; }
        h2 { margin: 0; font-size: 1.1rem; }
        h2.file { margin-top: 2rem; font-size: 1.3rem; }
        h3 { margin: 1rem 0 0; font-size: 1rem; }
        p { margin: .5rem 0; }
        a { color: inherit; text-decoration-color: var(--faint); }
        code, pre { font: .875rem/1.4 ui-monospace, Menlo, Consolas, monospace; }
        small, .faint { color: var(--faint); }
        nav, section { margin: 1rem 0; padding: .8rem 1rem; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
        section.failure { border-left: 4px solid var(--bad); }
        section.unsettled { border-left: 4px solid var(--open); }
        header, .models { display: flex; flex-wrap: wrap; align-items: baseline; gap: .3rem .6rem; }
        header small { margin-left: auto; }
        table { width: 100%; border-collapse: collapse; }
        th, td { padding: .2rem .3rem; text-align: left; }
        td, thead th { white-space: nowrap; }
        tbody th { font-weight: normal; }
        tbody tr { border-top: 1px solid var(--line); }
        thead th { position: sticky; top: 0; background: var(--card); }
        tr.file th { padding-top: .9rem; font-weight: bold; }
        .dash { padding: 0 .45rem; color: var(--faint); }
        .legend { margin-bottom: 0; font-size: .85rem; }
        /* A verdict that belongs to no model is centred on a rule across them all. */
        .whole div { display: flex; align-items: center; gap: .4rem; }
        .whole div::before, .whole div::after { content: ""; flex: 1; border-top: 1px dotted var(--faint); opacity: .5; }
        .verdict { padding: .05rem .45rem; border-radius: 1rem; background: var(--page); color: var(--faint); font-size: .85rem; }
        .proved, .valid { background: var(--good-fill); color: var(--good); }
        .tested { background: var(--fair-fill); color: var(--fair); }
        .undecided { background: var(--open-fill); color: var(--open); }
        .refuted, .invalid { background: var(--bad-fill); color: var(--bad); }
        .sheet { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 1rem; margin: .6rem 0; padding: .6rem .8rem; border: 1px solid var(--line); border-radius: 6px; background: var(--sheet); }
        .sheet small { display: block; color: var(--gqa-note, #444); }
        /* A shadow shows at an edge past which the picture scrolls on. */
        .side {
          max-width: 100%; overflow-x: auto;
          background:
            linear-gradient(var(--sheet), var(--sheet)) left / 1rem 100% no-repeat local, linear-gradient(var(--sheet), var(--sheet)) right / 1rem 100% no-repeat local,
            linear-gradient(to right, #0007, #0000) left / .8rem 100% no-repeat, linear-gradient(to left, #0007, #0000) right / .8rem 100% no-repeat;
        }
        .side svg { display: block; }
        .sign { font: 1.4rem serif; }
        .related { display: flex; align-items: center; gap: 1rem; min-width: 0; }
        .related .sign { flex: none; }
        .pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(15rem, 100%), 1fr)); gap: 0 1rem; }
        figure { display: grid; grid-row: span 2; grid-template-columns: minmax(0, 1fr); grid-template-rows: subgrid; margin: 0; }
        figcaption small { display: block; }
        ol { margin: 0; padding: 0; list-style: none; }
        li { margin-top: .8rem; }
        li p, li .sheet { margin: .3rem 0; }
        details { margin: .5rem 0; }
        summary { cursor: pointer; }
        details pre { margin: .5rem 0 .5rem 1rem; white-space: pre-wrap; text-indent: 4ch hanging each-line; }
        .problem { padding: .5rem .7rem; border-radius: 6px; white-space: pre-wrap; }
        @media (max-width: 34rem) {
          body { padding: .5rem; }
          nav, section { padding: .6rem; }
          header small { flex-basis: 100%; }
          thead { display: none; }
          tbody tr { display: flex; flex-wrap: wrap; padding: .2rem 0; }
          tbody:first-of-type tr:first-child { border: 0; }
          tbody th { flex-basis: 100%; padding-bottom: 0; }
          td { flex: 1; padding: .1rem; }
          td[data-model]::before { content: attr(data-model); display: block; padding-left: .45rem; color: var(--faint); font-size: .7rem; }
          .verdict { font-size: .78rem; }
        }
        @media print { section { break-inside: avoid; } }
        """;
}
