package main

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"

	"github.com/edgepact/edgepact/internal/textfile"
)

const maxConfigSize = 1 << 20

// configure gives each flag that is not on the command line its value from the environment, or
// else from the config file. A config key is a flag's name, and a variable is EDGEPACT_ and that.
func configure(cmd *cobra.Command, _ []string) error {
	settings := viper.New()
	settings.SetEnvPrefix("EDGEPACT")
	settings.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	settings.AutomaticEnv()
	if err := settings.BindPFlag("config", cmd.Flag("config")); err != nil {
		return err
	}
	if path := settings.GetString("config"); path != "" {
		values, err := readConfig(path, flagNames(cmd.Root()))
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
		if err != nil {
			failure = fmt.Errorf("the setting %q, from the environment or the config file: %w", flag.Name, err)
		}
	})
	return failure
}

// readConfig accepts the keys of every command, so that one file can serve several.
func readConfig(path string, known []string) (map[string]any, error) {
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

	values := map[string]any{}
	for _, key := range slices.Sorted(slices.Values(file.AllKeys())) {
		name := strings.ReplaceAll(strings.TrimSpace(key), "_", "-")
		if !slices.Contains(known, name) {
			nearest := slices.MinFunc(known, func(a, b string) int {
				return levenshtein.ComputeDistance(name, a) - levenshtein.ComputeDistance(name, b)
			})
			return nil, fmt.Errorf("unknown key %.80q; did you mean %q?", key, nearest)
		}
		if _, twice := values[name]; twice {
			return nil, fmt.Errorf("the key %q is there in two spellings", name)
		}
		values[name] = file.Get(key)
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
