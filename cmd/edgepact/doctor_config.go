package main

import (
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/config"
)

// checkConfig reads the settings as the role's own command would, and stops there. It returns those that seem to lack a unit.
func checkConfig(role, dir, path string) (unitless []string, _ error) {
	root := rootCommand()
	service, _, err := root.Find([]string{role})
	if err != nil {
		return nil, err
	}
	service.RunE = func(cmd *cobra.Command, _ []string) error { return checkAmounts(cmd.Flags()) }
	root.SetArgs([]string{role, "--data", dir, "--config", path})
	err = root.Execute()
	return config.Unitless(service.Flags()), err
}
