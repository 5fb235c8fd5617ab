package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/keys"
)

func keyCommand() *cobra.Command {
	var key keyFlags
	create := &cobra.Command{Use: "new FILE", Short: "Write a new key to a keystore file and print its address", Args: cobra.ExactArgs(1)}
	key.addPassword(create.Flags())
	create.RunE = func(cmd *cobra.Command, args []string) error {
		key.path = args[0]
		password, err := key.password(cmd, true)
		if err != nil {
			return err
		}
		private, err := keys.Create(key.path, password, keys.Standard)
		if err != nil {
			return err
		}
		return emit(cmd, map[string]any{"address": keys.Address(private)}, func(w io.Writer) error {
			_, err := fmt.Fprintln(w, keys.Address(private))
			return err
		})
	}
	cmd := &cobra.Command{Use: "key", Short: "Manage keys"}
	cmd.AddCommand(create)
	return cmd
}
