export const STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --dim: #59636e; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0; --link: #0969da; --mark: #ffe08a; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --dim: #9198a1; --page: #0d1117; --panel: #161b22; --line: #3d444d; --link: #4493f8; --mark: #6b5012; }
}
body { margin: 0 auto; padding: 1rem 1.5rem 4rem; max-width: 110rem; font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); }
h1 { margin-bottom: 0; font-size: 1.5rem; }
h2 { margin-top: 2rem; font-size: 1.15rem; }
a { color: var(--link); }
nav a { margin-right: 1rem; }
small { margin-left: 0.5rem; font-size: 0.85rem; font-weight: normal; color: var(--dim); }
summary { cursor: pointer; overflow-wrap: anywhere; }
.folder { max-width: 60rem; }
.folder table { margin: 0.25rem 0 0.75rem 1.2rem; border-collapse: collapse; }
td, th { padding: 0 1.5rem 0 0; text-align: left; overflow-wrap: anywhere; }
meter { width: 6rem; margin-right: 0.5rem; }
.finding { padding: 0.5rem 0; border-top: 1px solid var(--line); }
.copies { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(28rem, 100%), 1fr)); gap: 0.75rem; margin-top: 0.5rem; }
figure { min-width: 0; margin: 0; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
figcaption { padding: 0.25rem 0.75rem; border-bottom: 1px solid var(--line); font-size: 0.85rem; overflow-wrap: anywhere; }
.code { display: flex; max-height: 26rem; overflow: auto; }
pre { margin: 0; padding: 0.5rem 0.75rem; font: 12.5px/1.45 ui-monospace, Consolas, monospace; tab-size: 4; }
.numbers { padding-right: 0; text-align: right; color: var(--dim); user-select: none; }
mark { color: inherit; background: var(--mark); border-radius: 2px; }
ul { margin: 0.5rem 0; font-size: 0.85rem; overflow-wrap: anywhere; }
`;
