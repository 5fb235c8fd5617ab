package main

import (
	"encoding/json"
	"io"

	"github.com/spf13/cobra"
)

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:               "edgepact",
		Short:             "A market for edge caching",
		SilenceUsage:      true,
		SilenceErrors:     true,
		PersistentPreRunE: configure,
	}
	root.PersistentFlags().Bool("json", false, "print one JSON document on standard output")
	root.PersistentFlags().String("config", "", "YAML, TOML or JSON `file` whose keys are flag names")
	root.AddCommand(
		devCommand(), publishCommand(), getCommand(), proxyCommand(), auditCommand(),
		deployCommand(), providerCommand(), edgeCommand(), coordinatorCommand(),
		keyCommand(), depositCommand(), withdrawCommand(), authorizeCommand(), revokeCommand(),
		operateCommand(), admitCommand(), sponsorCommand(),
		planCommand(), simulateCommand(),
	)
	return root
}

// emit prints a command's result: value as JSON under --json, else what text writes for people.
func emit(cmd *cobra.Command, value any, text func(w io.Writer) error) error {
	if asJSON, _ := cmd.Flags().GetBool("json"); !asJSON {
		return text(cmd.OutOrStdout())
	}
	encoder := json.NewEncoder(cmd.OutOrStdout())
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
