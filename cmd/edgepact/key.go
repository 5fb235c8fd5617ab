package main

import (
	"fmt"
	"io"
	"os"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/system/textfile"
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
	key.addPassword(show.Flags())
	show.RunE = func(cmd *cobra.Command, args []string) error {
		key.path = args[0]
		address, err := key.address(cmd)
		if err != nil {
			return err
		}
		return printAddress(cmd, address)
	}
	cmd := &cobra.Command{Use: "key", Short: "Make or import a key, or show its address", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() }}
	cmd.AddCommand(create, importCommand(), show)
	return cmd
}

func importCommand() *cobra.Command {
	var key keyFlags
	cmd := &cobra.Command{Use: "import FILE", Short: "Write a private key in hex, as MetaMask exports it, to a keystore file", Args: cobra.ExactArgs(1),
		Long: "Import asks for the private key, or reads it from standard input. It is never an argument, which others on the machine could see."}
	key.addPassword(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		key.path = args[0]
		if err := keys.CheckPath(key.path); err != nil {
			return err
		}
		text, err := readPrivateKey(cmd)
		if err != nil {
			return err
		}
		private, err := keys.FromHex(text)
		if err != nil {
			return err
		}
		password, err := key.password(cmd, true)
		if err != nil {
			return err
		}
		if err := keys.Store(key.path, private, password, keys.Standard); err != nil {
			return err
		}
		return printAddress(cmd, keys.Address(private))
	}
	return cmd
}

func readPrivateKey(cmd *cobra.Command) (string, error) {
	if file, isFile := cmd.InOrStdin().(*os.File); isFile && term.IsTerminal(int(file.Fd())) {
		return askSecret(cmd, "Private key: ")
	}
	data, err := io.ReadAll(io.LimitReader(cmd.InOrStdin(), 1<<10))
	if err == nil {
		data, err = textfile.Decode(data)
	}
	return string(data), err
}

func printAddress(cmd *cobra.Command, address common.Address) error {
	return emit(cmd, map[string]any{"address": address}, func(w io.Writer) error {
		_, err := fmt.Fprintln(w, address)
		return err
	})
}
