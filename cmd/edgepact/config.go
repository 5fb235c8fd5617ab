package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"

	"github.com/edgepact/edgepact/internal/system/textfile"
)

const (
	maxConfigSize = 1 << 20
	// folderConfig is the config file in a service's data folder.
	folderConfig = "config.yaml"
	// runsRole annotates the command that runs a role.
	runsRole = "runs-role"
)

// configure gives each flag that is not on the command line its value from the environment, or
// else from the config file. A config key is a flag's name, and a variable is EDGEPACT_ and that.
func configure(cmd *cobra.Command, _ []string) error {
	settings := viper.New()
	settings.SetEnvPrefix("EDGEPACT")
	settings.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	settings.AutomaticEnv()
	if path := configPath(cmd); path != "" {
		values, err := readConfig(path, cmd)
		if err == nil {
			err = settings.MergeConfigMap(values)
		}
		if err != nil {
			return fmt.Errorf("config file %s: %w", path, err)
		}
	}

	var failure error
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if failure != nil || flag.Changed || !settings.IsSet(flag.Name) {
			return
		}
		text, err := spell(settings.Get(flag.Name))
		if _, isList := settings.Get(flag.Name).([]any); isList && !takesList(flag) {
			err = errors.New("it takes one value, not a list")
		}
		if err == nil && text != "" {
			flag.Changed, err = true, flag.Value.Set(text)
		}
		if number, ok := errors.AsType[*strconv.NumError](err); ok {
			err = fmt.Errorf("%.40q is not a valid %s", number.Num, flag.Value.Type())
		}
		if err != nil {
			failure = fmt.Errorf("the setting %q, from the environment or the config file: %w", flag.Name, err)
		}
	})
	return failure
}

// configPath returns the file that was named. Without one, a command that acts on a deployment
// takes the data folder's.
func configPath(cmd *cobra.Command) string {
	named := func(name string) string {
		if variable := os.Getenv("EDGEPACT_" + strings.ToUpper(name)); variable != "" && !cmd.Flag(name).Changed {
			return variable
		}
		return cmd.Flag(name).Value.String()
	}
	if named("config") != "" || cmd.Flag("data") == nil || cmd.Flag("deployment") == nil {
		return named("config")
	}
	path := filepath.Join(named("data"), folderConfig)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return ""
	}
	return path
}

// readConfig accepts the keys of every command, so that one file can serve several.
func readConfig(path string, cmd *cobra.Command) (map[string]any, error) {
	if info, err := os.Stat(path); err == nil && info.Size() > maxConfigSize {
		return nil, fmt.Errorf("it has more than %d bytes", maxConfigSize)
	}
	data, err := os.ReadFile(path)
	if err == nil {
		data, err = textfile.Decode(data)
	}
	if err != nil {
		return nil, err
	}
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if !slices.Contains([]string{"yaml", "yml", "toml", "json"}, format) {
		return nil, errors.New("its name must end in .yaml, .toml or .json")
	}
	file := viper.New()
	file.SetConfigType(format)
	if err := file.ReadConfig(bytes.NewReader(data)); err != nil {
		return nil, err
	}

	values, known := map[string]any{}, flagNames(cmd.Root())
	for _, key := range slices.Sorted(slices.Values(file.AllKeys())) {
		name := strings.ReplaceAll(strings.TrimSpace(key), "_", "-")
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("unknown key %.80q; did you mean %q?", key, nearest(name, known))
		}
		if _, twice := values[name]; twice {
			return nil, fmt.Errorf("the key %q is there in two spellings", name)
		}
		values[name] = file.Get(key)
		if text, isText := values[name].(string); isText && text != "" && takesPath(cmd.Flag(name)) && !filepath.IsAbs(text) {
			values[name] = filepath.Join(filepath.Dir(path), text)
		}
	}
	if role, named := values["role"]; named && cmd.Annotations[runsRole] != "" && role != cmd.Name() {
		return nil, fmt.Errorf("it is for the role %.40q", fmt.Sprint(role))
	}
	return values, nil
}

func flagNames(root *cobra.Command) []string {
	names := map[string]bool{}
	var visit func(*cobra.Command)
	visit = func(cmd *cobra.Command) {
		cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) { names[flag.Name] = true })
		for _, child := range cmd.Commands() {
			visit(child)
		}
	}
	visit(root)
	return slices.Sorted(maps.Keys(names))
}

// takesList goes by the name of the flag's value in help, which is a plural for a list.
func takesList(flag *pflag.Flag) bool {
	name, _ := pflag.UnquoteUsage(flag)
	return slices.Contains([]string{"networks", "wallets", "CIDs", "strings"}, name)
}

// takesPath goes by that name too. A nil flag takes none.
func takesPath(flag *pflag.Flag) bool {
	if flag == nil {
		return false
	}
	name, _ := pflag.UnquoteUsage(flag)
	return name == "file" || name == "folder"
}

// spell writes a config value as a flag's text. Parsers read a long number as a float, and money
// must not be rounded on the way.
func spell(value any) (string, error) {
	if list, isList := value.([]any); isList {
		texts := make([]string, len(list))
		for i, entry := range list {
			texts[i] = fmt.Sprint(entry)
		}
		return strings.Join(texts, ","), nil
	}
	number, isFloat := value.(float64)
	if !isFloat {
		return strings.TrimSpace(fmt.Sprint(value)), nil
	}
	shortest := strconv.FormatFloat(number, 'e', -1, 64)
	if digits, _, _ := strings.Cut(shortest, "e"); len(digits) > 15 {
		return "", fmt.Errorf("%s has too many digits to be read exactly: put it in quotes", shortest)
	}
	if exact, ok := new(big.Rat).SetString(shortest); ok && exact.IsInt() {
		return exact.Num().String(), nil
	}
	return strconv.FormatFloat(number, 'f', -1, 64), nil
}
