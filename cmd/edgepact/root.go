package main

import (
	"encoding/json"
	"io"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/config"
)

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:               "edgepact",
		Short:             "A market for edge caching",
		Version:           version(),
		SilenceUsage:      true,
		SilenceErrors:     true,
		PersistentPreRunE: configure,
	}
	root.PersistentFlags().Bool("json", false, "print one JSON document on standard output")
	root.PersistentFlags().String("config", "", "YAML, TOML or JSON `file` whose keys are flag names")
	for _, group := range []struct {
		title    string
		commands []*cobra.Command
	}{
		{"Use a market:", []*cobra.Command{devCommand(), publishCommand(), namesCommand(), linkCommand(), getCommand(), proxyCommand(), ordersCommand(), auditCommand(), checkpointCommand()}},
		{"Run a service:", append(roleCommands(), deployCommand(), initCommand(), doctorCommand(), statusCommand(), moveCommand())},
		{"Act with a wallet's key:", []*cobra.Command{keyCommand(), depositCommand(), withdrawCommand(), reclaimCommand(), authorizeCommand(), revokeCommand(),
			operateCommand(), admitCommand(), sponsorCommand()}},
		{"Study placement:", []*cobra.Command{planCommand(), simulateCommand(), experimentsCommand()}},
	} {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, cmd := range group.commands {
			cmd.GroupID = group.title
			root.AddCommand(cmd)
		}
	}
	root.AddCommand(versionCommand())
	root.SetFlagErrorFunc(adviseOnFlag)
	adviseOnArgs(root)
	visitFlags(root, config.UseDecimal)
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
