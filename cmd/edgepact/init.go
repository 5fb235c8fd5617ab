package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/config"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/internal/system/keys"
)

func initCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "init ROLE", Short: "Make a role's data folder, with a commented config and a key", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return errors.New(`name the role: "edgepact init provider", "edgepact init edge" or "edgepact init coordinator"`)
		}}
	for _, service := range roleCommands() {
		role, flags, given := service.Name(), service.Flags(), map[string]string{}
		flags.VisitAll(func(flag *pflag.Flag) { flag.Value = recorder{flag.Value, flag, given} })
		sub := &cobra.Command{Use: role, Short: "Write the config and key for \"edgepact " + role + "\", whose flags it takes", Args: cobra.NoArgs}
		sub.Flags().AddFlagSet(flags)
		sub.PreRunE = service.PreRunE
		sub.RunE = func(cmd *cobra.Command, _ []string) error { return initRole(cmd, flags, given) }
		cmd.AddCommand(sub)
	}
	return cmd
}

// recorder keeps the text that a flag was given, which not every value can give back.
type recorder struct {
	pflag.Value
	flag  *pflag.Flag
	given map[string]string
}

func (r recorder) Set(text string) error {
	if err := r.Value.Set(text); err != nil {
		return err
	}
	if earlier, again := r.given[r.flag.Name]; again && config.TakesList(r.flag) {
		text = earlier + "," + text
	}
	r.given[r.flag.Name] = text
	return nil
}

func initRole(cmd *cobra.Command, flags *pflag.FlagSet, given map[string]string) (err error) {
	dir := flags.Lookup("data").Value.String()
	path := filepath.Join(dir, folderConfig)
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s exists already: edit it, or choose another --data", path)
	}
	if err := cmp.Or(checkNamedKey(given["key"]), checkAmounts(flags)); err != nil {
		return err
	}
	if given["deployment"], err = initDeployment(dir, flags.Lookup("deployment").Value.String()); err != nil {
		return err
	}
	address, err := initKey(cmd, dir, given)
	if err != nil {
		return err
	}
	given["data"] = dir
	for name, value := range given {
		if config.TakesPath(flags.Lookup(name)) && value != "" {
			if given[name], err = pathFrom(dir, value); err != nil {
				return err
			}
		}
	}
	if err := atomicfile.Write(path, commentedConfig(cmd.Name(), flags, given)); err != nil {
		return err
	}
	return emit(cmd, struct {
		Config  string         `json:"config"`
		Address common.Address `json:"address"`
	}{path, address}, func(w io.Writer) error {
		_, err := fmt.Fprintf(w, "Wrote %s. The key is %s: send it coins for gas. Then:\n\n  edgepact doctor --data %[4]q\n  edgepact %[3]s --data %[4]q\n", path, address, cmd.Name(), dir)
		return err
	})
}

// initDeployment copies the file into dir, so that the folder is whole wherever it goes. One that
// has yet to be written is only named.
func initDeployment(dir, path string) (string, error) {
	if strings.Contains(path, "://") {
		return "", errors.New("--deployment is a URL: download it, check that it is the market that you mean, and give the file")
	}
	inside := filepath.Join(dir, "deployment.json")
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return path, nil
	}
	deployment, err := chain.LoadDeployment(path)
	if _, statErr := os.Lstat(inside); err != nil || statErr == nil {
		return path, err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return "", err
	}
	return inside, atomicfile.WriteJSON(inside, deployment)
}

// checkNamedKey refuses a --key that is not there. A new key under a mistyped name would be taken for the one that was meant.
func checkNamedKey(path string) error {
	if err := keys.CheckPath(path); err != nil || path == "" {
		return err
	}
	// The text is not quoted, since it may be a secret in a form that CheckPath does not know.
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return errors.New(`--key names no file. Correct the path, leave --key out to have a new key made, or first run "edgepact key new FILE" or "edgepact key import FILE"`)
	}
	return nil
}

// initKey takes the key that is there, or makes one. A service starts unattended, so unless the
// user has a password it gets a random one in a file.
func initKey(cmd *cobra.Command, dir string, given map[string]string) (common.Address, error) {
	if given["key"] == "" {
		given["key"] = filepath.Join(dir, "key.json")
	}
	key, ownPassword := keyFlags{given["key"], given["password-file"]}, filepath.Join(dir, "password")
	if _, err := os.Lstat(key.path); err == nil {
		if _, err := os.Lstat(ownPassword); err == nil && key.passwordFile == "" {
			given["password-file"], key.passwordFile = ownPassword, ownPassword
		}
		return key.address(cmd)
	}

	var password string
	var err error
	strength := keys.Standard
	if _, set := os.LookupEnv(passwordVariable); set || key.passwordFile != "" {
		password, err = key.password(cmd, false)
	} else {
		given["password-file"], strength = ownPassword, keys.Light
		password, err = keys.EnsureSecret(ownPassword)
	}
	if err != nil {
		return common.Address{}, err
	}
	private, err := keys.Create(key.path, password, strength)
	if err != nil {
		return common.Address{}, err
	}
	return keys.Address(private), nil
}

// pathFrom spells a path for a config file in dir. One within dir stays relative, so that the folder can move.
func pathFrom(dir, path string) (string, error) {
	dir, dirErr := filepath.Abs(dir)
	path, err := filepath.Abs(path)
	if within, relErr := filepath.Rel(dir, path); relErr == nil && filepath.IsLocal(within) {
		path = within
	}
	return path, errors.Join(dirErr, err)
}

// plainValue is what YAML reads back as it is written.
var plainValue = regexp.MustCompile(`^(true|false|0|[1-9]\d{0,8}|\d+[kMGT]i?B|[a-z]+\.json)$`)

// commentedConfig lists every flag with its help: those given as settings, the others as comments with their defaults.
func commentedConfig(role string, flags *pflag.FlagSet, given map[string]string) []byte {
	text := fmt.Appendf(nil, "# Settings for \"edgepact %[1]s\". Each key is also a flag, and a variable such as EDGEPACT_LOG_LEVEL.\n"+
		"# Relative paths start at this file's folder. An amount has a symbol, as in 0.5ETH, \"500 gwei\" or \"20 USDT\",\n"+
		"# or is a bare number of the smallest unit.\nrole: %[1]s\n", role)
	flags.VisitAll(func(flag *pflag.Flag) {
		_, usage := pflag.UnquoteUsage(flag)
		mark := ""
		value, isSet := given[flag.Name]
		if !isSet {
			if mark = "# "; !strings.Contains(usage, "(default") {
				value = flag.DefValue
			}
		}
		if !plainValue.MatchString(value) {
			value = strconv.Quote(value)
		}
		text = fmt.Appendf(text, "\n## %s%s\n%s%s: %s\n", strings.ToUpper(usage[:1]), usage[1:], mark, flag.Name, value)
	})
	return text
}
