package main

import (
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/system/keys"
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
		return printAddress(cmd, keys.Address(private))
	}
	show := &cobra.Command{Use: "show FILE", Short: "Print the address in a keystore file", Args: cobra.ExactArgs(1)}
	show.RunE = func(cmd *cobra.Command, args []string) error {
		address, err := keys.AddressIn(args[0])
		if err != nil {
			return err
		}
		return printAddress(cmd, address)
	}
	cmd := &cobra.Command{Use: "key", Short: "Make a key, or show its address", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() }}
	cmd.AddCommand(create, show)
	return cmd
}

func printAddress(cmd *cobra.Command, address common.Address) error {
	return emit(cmd, map[string]any{"address": address}, func(w io.Writer) error {
		_, err := fmt.Fprintln(w, address)
		return err
	})
}
