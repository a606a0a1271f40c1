version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocognit
    - intrange
    - modernize
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    # The layout of docs/developing.md, from the ground up. Tests may reach upwards.
    depguard:
      rules:
        finding:
          files: ["${base-path}/finding/**", "!$test"]
          deny: &ours [{pkg: github.com/fgspubl/fgspubl/, desc: imports point down only}]
        internal:
          files: ["${base-path}/internal/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/fgspubl/fgspubl/finding
            - github.com/fgspubl/fgspubl/internal/
        mets-and-modsgen:
          files: ["${base-path}/mets/**", "${base-path}/modsgen/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/fgspubl/fgspubl/finding
            - github.com/fgspubl/fgspubl/internal/
        pronom:
          files: ["${base-path}/pronom/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/fgspubl/fgspubl/finding
            - github.com/fgspubl/fgspubl/internal/
            - github.com/fgspubl/fgspubl/pronom/
        sheet:
          files: ["${base-path}/sheet/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/fgspubl/fgspubl/finding
            - github.com/fgspubl/fgspubl/internal/
            - github.com/fgspubl/fgspubl/mets
            - github.com/fgspubl/fgspubl/modsgen
            - github.com/fgspubl/fgspubl/pronom
            - github.com/fgspubl/fgspubl/sheet/
        sip-and-templates:
          files: ["${base-path}/sip/**", "${base-path}/templates/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/fgspubl/fgspubl/finding
            - github.com/fgspubl/fgspubl/internal/
            - github.com/fgspubl/fgspubl/mets
            - github.com/fgspubl/fgspubl/modsgen
            - github.com/fgspubl/fgspubl/pronom
            - github.com/fgspubl/fgspubl/sheet
            - github.com/fgspubl/fgspubl/sip/
        library:
          files: [$all, "!${base-path}/cmd/**", "!${base-path}/tools/**"]
          deny:
            - {pkg: modernc.org/sqlite, desc: only the programs keep a history}
            - {pkg: github.com/zalando/go-keyring, desc: only the programs save passwords}
        everything:
          files: [$all]
          deny:
            - {pkg: github.com/fgspubl/fgspubl/tools/, desc: the tools are for developers}
    errcheck:
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    gocognit:
      min-complexity: 30
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/fgspubl/fgspubl]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
