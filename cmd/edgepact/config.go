package main

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/config"
)

const (
	// folderConfig is the config file in a service's data folder.
	folderConfig = "config.yaml"
	// runsRole annotates the command that runs a role.
	runsRole = "runs-role"
)

// configure gives each flag that is not on the command line its value from the environment, or
// else from the config file. A config key is a flag's name, and a variable is EDGEPACT_ and that.
func configure(cmd *cobra.Command, _ []string) (failure error) {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		variable := "EDGEPACT_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
		if flag.Changed {
			if err := config.ExpandHome(flag); err != nil {
				failure = errors.Join(failure, fmt.Errorf("--%s: %w", flag.Name, err))
			}
		} else if err := config.Apply(flag, config.Setting{Values: []string{os.Getenv(variable)}}, ""); err != nil {
			failure = errors.Join(failure, fmt.Errorf("the setting %q, from the variable %s: %w", flag.Name, variable, err))
		}
	})
	if path := configPath(cmd); path != "" && failure == nil {
		if err := applyConfig(cmd, path); err != nil {
			return fmt.Errorf("config file %s: %w", path, err)
		}
	}
	return failure
}

// configPath returns the file that was named. Without one, a command that acts on a deployment
// takes the data folder's.
func configPath(cmd *cobra.Command) string {
	if named := cmd.Flag("config").Value.String(); named != "" || cmd.Flag("data") == nil || cmd.Flag("deployment") == nil {
		return named
	}
	path := filepath.Join(cmd.Flag("data").Value.String(), folderConfig)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return ""
	}
	return path
}

// applyConfig accepts the keys of every command, so that one file can serve several.
func applyConfig(cmd *cobra.Command, path string) error {
	settings, err := config.Read(path)
	if err != nil {
		return err
	}
	known := map[string]bool{}
	visitFlags(cmd.Root(), func(flag *pflag.Flag) { known[flag.Name] = true })
	for _, s := range settings {
		if !known[s.Key] {
			return fmt.Errorf("line %d: unknown key %.80q; did you mean %q?", s.Line, s.Key, nearest(s.Key, slices.Sorted(maps.Keys(known))))
		}
		if role := strings.Join(s.Values, ","); s.Key == "role" && cmd.Annotations[runsRole] != "" && role != cmd.Name() {
			return fmt.Errorf("it is for the role %.40q", role)
		}
		if flag := cmd.Flags().Lookup(s.Key); flag != nil && !flag.Changed {
			if err := config.Apply(flag, s, filepath.Dir(path)); err != nil {
				return fmt.Errorf("line %d: the setting %q: %w", s.Line, s.Key, err)
			}
		}
	}
	return nil
}

// visitFlags visits the flags of a command and of all below it.
func visitFlags(cmd *cobra.Command, visit func(*pflag.Flag)) {
	cmd.LocalFlags().VisitAll(visit)
	for _, child := range cmd.Commands() {
		visitFlags(child, visit)
	}
}
