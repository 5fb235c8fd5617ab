package folder

import (
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/edgepact/edgepact/internal/system/textfile"
)

// IgnoreFile lists, in the syntax of .gitignore, what to leave out of its folder and those below.
const IgnoreFile = ".edgepactignore"

const (
	maxIgnoreSize = 64 << 10
	maxRules      = 2000
)

// Reason is why something was left out.
type Reason string

// Rules that are built in give the first three.
const (
	Secret         Reason = "secret"
	VersionControl Reason = "version control"
	Litter         Reason = "system litter"
	Ignored        Reason = "ignore file"
	Excluded       Reason = "excluded"
)

// builtIn is matched without regard to case. Names such as *.key and *.pem are not here, because streams
// and sites serve such files: hasPrivateKey looks into them.
var builtIn = slices.Concat(
	builtInRules(Secret, ".env", ".env.*", ".env~", "!.env.example", "!.env.sample", "!.env.template", ".envrc", ".dev.vars",
		".ssh", ".gnupg", ".aws", ".azure", ".kube", "**/.docker/config.json", "**/.vscode/sftp.json",
		".netrc", "_netrc", ".npmrc", ".pypirc", ".pgpass", ".my.cnf", ".s3cfg", ".htpasswd", ".git-credentials", ".vault-token",
		"id_rsa", "id_dsa", "id_ecdsa", "id_ed25519", "id_ecdsa_sk", "id_ed25519_sk", ".*_history", "*.tfstate", "*.tfstate.backup",
		"edgepact-data/", "edgepact-provider/", "edgepact-edge/", "edgepact-coordinator/"),
	builtInRules(VersionControl, ".git", ".hg", ".svn", ".bzr", ".jj", "_darcs"),
	builtInRules(Litter, ".ds_store", "._*", "__macosx", ".appledouble", ".spotlight-v100", ".fseventsd", ".temporaryitems", ".trashes", ".trash-*",
		"thumbs.db", "ehthumbs.db", "desktop.ini", "$recycle.bin", "system volume information", "*:zone.identifier",
		"lost+found/", ".*.swp", ".*.swo", ".#*"),
	builtInRules(Ignored, IgnoreFile),
)

// rule is one line in the syntax of .gitignore.
type rule struct {
	// base is the folder that the rule applies below, with a slash at its end, or "" for the root.
	base, glob string
	// A glob that is not anchored is matched against a name at any depth. A literal one has no wildcard.
	anchored, literal, onlyFolders bool
	// reason is empty for a rule that takes back what an earlier one left out.
	reason Reason
}

var escapeBraces = strings.NewReplacer(`\\`, `\\`, `\{`, `\{`, `\}`, `\}`, "{", `\{`, "}", `\}`)

func parseRule(base, pattern string, reason Reason) (rule, error) {
	r := rule{base: base, reason: reason}
	glob, negated := strings.CutPrefix(pattern, "!")
	if negated {
		r.reason = ""
	}
	glob, r.onlyFolders = strings.CutSuffix(glob, "/")
	r.anchored = strings.Contains(glob, "/")
	glob = strings.TrimPrefix(strings.TrimPrefix(glob, "./"), "/")
	// In .gitignore "a/**" is what is in a, and to the library it is a too.
	if strings.HasSuffix(glob, "/**") {
		glob += "/*"
	}
	r.glob = escapeBraces.Replace(glob)
	r.literal = !strings.ContainsAny(r.glob, `*?[\`)
	if glob == "" || slices.Contains(strings.Split(glob, "/"), "..") || !doublestar.ValidatePattern(r.glob) {
		return r, fmt.Errorf("%.200q is not a pattern for paths within the folder, such as *.map or /drafts/", pattern)
	}
	return r, nil
}

func builtInRules(reason Reason, patterns ...string) (rules []rule) {
	for _, pattern := range patterns {
		r, err := parseRule("", pattern, reason)
		if err != nil {
			panic(err)
		}
		rules = append(rules, r)
	}
	return rules
}

func parseIgnoreFile(base string, r io.Reader) (rules []rule, _ error) {
	data, err := io.ReadAll(io.LimitReader(r, maxIgnoreSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxIgnoreSize {
		return nil, fmt.Errorf("it has more than %d bytes", maxIgnoreSize)
	}
	if data, err = textfile.Decode(data); err != nil {
		return nil, err
	}
	for i, line := range strings.Split(string(data), "\n") {
		// Unlike git, this takes no notice of indentation: a rule that quietly matched nothing would publish a file.
		pattern := strings.TrimSpace(line)
		if strings.HasSuffix(pattern, `\`) && strings.Contains(line, pattern+" ") {
			pattern += " "
		}
		if pattern == "" || pattern[0] == '#' {
			continue
		}
		parsed, err := parseRule(base, pattern, Ignored)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
		rules = append(rules, parsed)
	}
	return rules, nil
}

// match returns the reason of the last rule that matches.
func match(rules []rule, name string, isFolder bool) (_ Reason, matched bool) {
	last := path.Base(name)
	for _, r := range slices.Backward(rules) {
		subject := last
		if r.anchored {
			subject = strings.TrimPrefix(name, r.base)
		}
		if (isFolder || !r.onlyFolders) && (r.literal && r.glob == subject || !r.literal && doublestar.MatchUnvalidated(r.glob, subject)) {
			return r.reason, true
		}
	}
	return "", false
}

// wellKnown returns why the built-in rules leave a path out, going by its last name.
func wellKnown(name string, isFolder bool) Reason {
	reason, _ := match(builtIn, strings.ToLower(name), isFolder)
	return reason
}

// wellKnownTarget is wellKnown for where a link leads, and looks at every step of the way there.
func wellKnownTarget(name string, isFolder bool) Reason {
	// git-annex keeps a data set's files there, and links to them.
	if strings.Contains("/"+name, "/.git/annex/objects/") {
		return ""
	}
	for ; name != "." && name != "/"; name, isFolder = path.Dir(name), true {
		if reason := wellKnown(name, isFolder); reason != "" {
			return reason
		}
	}
	return ""
}

// hasPrivateKey looks into the files that are named as keys in PEM are.
func hasPrivateKey(name string, open Opener) (bool, error) {
	if !slices.Contains([]string{".pem", ".key"}, strings.ToLower(path.Ext(name))) {
		return false, nil
	}
	file, err := open()
	if err != nil {
		return false, err
	}
	defer file.Close()
	start, err := io.ReadAll(io.LimitReader(file, 64<<10))
	return strings.Contains(string(start), "PRIVATE KEY-----"), err
}
