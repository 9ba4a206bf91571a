/**
 * For each language: file extensions, whole names and globs. They are VS Code's own, for use where VS Code is not there
 * to ask, and those of the languages that it leaves to extensions.
 */
export const FILE_NAMES: Record<string, string> = {
  astro: '.astro',
  bat: '.bat .cmd',
  bibtex: '.bib',
  c: '.c .i',
  clojure: '.clj .cljs .cljc .cljx .clojure .edn',
  coffeescript: '.coffee .cson .iced',
  cpp: `.cpp .cppm .cc .ccm .cxx .cxxm .c++ .c++m .hpp .hh .hxx .h++ .h .ii .ino .inl .ipp .ixx .mpp
    .mxx .tpp .txx .hpp.in .h.in`,
  csharp: '.cs .csx .cake',
  css: '.css',
  'cuda-cpp': '.cu .cuh',
  dart: '.dart',
  dockercompose: `compose.yml compose.yaml compose.*.yml compose.*.yaml *docker*compose*.yml *docker*compose*.yaml`,
  dockerfile: '.dockerfile .containerfile dockerfile containerfile dockerfile.* containerfile.*',
  dotenv: '.env .flaskenv user-dirs.dirs .env.*',
  elixir: '.ex .exs',
  erlang: '.erl .hrl',
  fortran: '.f .for .f90 .f95 .f03 .f08',
  fsharp: '.fs .fsi .fsx .fsscript',
  glsl: '.glsl .vert .frag',
  go: '.go',
  graphql: '.graphql .gql',
  groovy: '.groovy .gvy .gradle .jenkinsfile .nf jenkinsfile jenkinsfile*',
  handlebars: '.handlebars .hbs .hjs',
  haskell: '.hs',
  hlsl: '.hlsl .hlsli .fx .fxh .vsh .psh .cginc .compute',
  html: '.html .htm .shtml .xhtml .xht .mdoc .jsp .asp .aspx .jshtm .volt .ejs .rhtml',
  ini: '.ini',
  jade: '.pug .jade',
  java: '.java .jav',
  javascript: '.js .es6 .mjs .cjs .pac jakefile',
  javascriptreact: '.jsx',
  json: `.code-profile .json .bowerrc .jscsrc .webmanifest .js.map .css.map .ts.map .har .jslintrc
    .jsonld .geojson .ipynb .vuerc composer.lock .watchmanconfig .tsbuildinfo`,
  jsonc: `.code-workspace settings.json launch.json tasks.json mcp.json keybindings.json extensions.json
    argv.json profiles.json devcontainer.json .devcontainer.json .jsonc .eslintrc .eslintrc.json
    .jsfmtrc .jshintrc .swcrc .hintrc .babelrc .toolset.jsonc babel.config.json bun.lock
    .babelrc.json .ember-cli typedoc.json tsconfig.json jsconfig.json tsconfig.*.json
    jsconfig.*.json tsconfig-*.json jsconfig-*.json`,
  julia: '.jl',
  juliamarkdown: '.jmd',
  kotlin: '.kt .kts',
  less: '.less',
  lisp: '.lisp .el',
  lua: '.lua',
  makefile: '.mak .mk makefile gnumakefile ocamlmakefile',
  'objective-c': '.m',
  'objective-cpp': '.mm',
  ocaml: '.ml .mli',
  pascal: '.pas .dpr',
  perl: '.pl .pm .pod .t .psgi',
  php: '.php .php4 .php5 .phtml .ctp',
  powershell: '.ps1 .psm1 .psd1 .pssc .psrc',
  proto: '.proto',
  python: '.py .rpy .pyw .cpy .gyp .gypi .pyi .ipy .pyt sconstruct sconscript',
  r: '.r .rhistory .rprofile .rt',
  raku: '.raku .rakumod .rakutest .rakudoc .nqp .p6 .pl6 .pm6',
  razor: '.cshtml .razor',
  ruby: `.rb .rbx .rjs .gemspec .rake .ru .erb .podspec .rbi rakefile gemfile guardfile podfile capfile
    cheffile hobofile vagrantfile appraisals rantfile berksfile berksfile.lock thorfile puppetfile
    dangerfile brewfile fastfile appfile deliverfile matchfile scanfile snapfile gymfile`,
  rust: '.rs',
  scala: '.scala .sbt',
  scheme: '.scm .rkt',
  scss: '.scss',
  shaderlab: '.shader',
  shellscript: `.sh .bash .bashrc .bash_aliases .bash_profile .bash_login .ebuild .eclass .profile .bash_logout
    .xprofile .xsession .xsessionrc .zsh .zshrc .zprofile .zlogin .zlogout .zshenv .zsh-theme .fish
    .ksh .csh .cshrc .tcshrc .yashrc .yash_profile apkbuild pkgbuild .envrc .hushlogin zshrc zshenv
    zlogin zprofile zlogout bashrc_apple_terminal zshrc_apple_terminal`,
  snippets: '.code-snippets',
  sql: '.sql .dsql',
  svelte: '.svelte',
  swift: '.swift',
  terraform: '.tf .hcl',
  toml: '.toml',
  typescript: '.ts .cts .mts',
  typescriptreact: '.tsx',
  vb: '.vb .brs .vbs .bas .vba',
  vue: '.vue',
  wat: '.wat .wasm',
  xml: `.xml .xsd .ascx .atom .axml .axaml .bpmn .cpt .csl .csproj .csproj.user .dita .ditamap .dtd .ent
    .mod .dtml .fsproj .fxml .iml .isml .jmx .launch .menu .mxml .nuspec .opml .owl .proj .props .pt
    .publishsettings .pubxml .pubxml.user .rbxlx .rbxmx .rdf .rng .rss .shproj .slnx .storyboard
    .svg .targets .tld .tmx .vbproj .vbproj.user .vcxproj .vcxproj.filters .wixproj .wsdl .wxi .wxl
    .wxs .xaml .xbl .xib .xlf .xliff .xpdl .xul .xoml`,
  xsl: '.xsl .xslt',
  yaml: '.yaml .yml .eyaml .eyml .cff .yaml-tmlanguage .yaml-tmpreferences .yaml-tmtheme .winget',
  zig: '.zig',
};

/** Patterns for a file's first line, used when its name does not give its language. */
export const FIRST_LINES: Record<string, RegExp> = {
  groovy: /^#!.*\bgroovy\b/,
  javascript: /^#!.*\bnode/,
  julia: /^#!.*\bjulia/,
  makefile: /^#!.*\bmake\b/,
  perl: /^#!.*\bperl\b/,
  php: /^#!.*\bphp\b/,
  powershell: /^#!.*\bpwsh\b/,
  python: /^#!.*\bpython/,
  ruby: /^#!.*\bruby\b/,
  shellscript: /^#!.*\b(ba|fi|z|k|a|da|c|tc)?sh\b/,
  typescript: /^#!.*\b(deno|bun|ts-node)\b/,
  xml: /<\?xml|<svg/,
  yaml: /^#cloud-config/,
};
