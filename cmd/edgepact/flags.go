package main

import (
	"crypto/ecdsa"
	"errors"
	"fmt"
	"log/slog"
	"net/netip"
	"net/url"
	"os"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/edgepact/edgepact/internal/system/keys"
)

const (
	defaultRPC       = "http://127.0.0.1:8545"
	passwordVariable = "EDGEPACT_PASSWORD"
)

// parseAddress checks the checksum of an address in mixed case.
func parseAddress(text string) (common.Address, error) {
	if !common.IsHexAddress(text) || len(text) != 2+2*common.AddressLength {
		return common.Address{}, fmt.Errorf("an address is 0x and 40 hex digits, and this has %d characters", len(text))
	}
	address, digits := common.HexToAddress(text), text[2:]
	if digits != strings.ToLower(digits) && digits != strings.ToUpper(digits) && digits != address.Hex()[2:] {
		return common.Address{}, fmt.Errorf("%s fails its checksum: look for a typing error", text)
	}
	return address, nil
}

func addressFlag(flags *pflag.FlagSet, target *common.Address, name, usage string) {
	flags.Func(name, usage, func(text string) (err error) {
		*target, err = parseAddress(text)
		return err
	})
}

// listFlag takes its values apart or with commas between.
func listFlag[T any](flags *pflag.FlagSet, target *[]T, parse func(string) (T, error), name, usage string) {
	flags.Func(name, usage, func(text string) error {
		for field := range strings.SplitSeq(text, ",") {
			value, err := parse(strings.TrimSpace(field))
			if err != nil {
				return err
			}
			*target = append(*target, value)
		}
		return nil
	})
}

// parseNetwork takes a single address too.
func parseNetwork(text string) (netip.Prefix, error) {
	if address, err := netip.ParseAddr(text); err == nil {
		return address.Unmap().Prefix(address.Unmap().BitLen())
	}
	network, err := netip.ParsePrefix(text)
	if err != nil {
		return network, fmt.Errorf("%.100q is not a network such as 203.0.113.0/24", text)
	}
	return network.Masked(), nil
}

// parseProxy does not repeat the text, which may have a password.
func parseProxy(text string) (*url.URL, error) {
	proxy, err := url.Parse(text)
	if err != nil || proxy.Host == "" || !slices.Contains([]string{"http", "https", "socks5", "socks5h"}, proxy.Scheme) {
		return nil, errors.New("a proxy is a URL such as http://proxy.example.org:3128 or socks5://proxy.example.org:1080")
	}
	return proxy, nil
}

func parseCID(text string) (cid.Cid, error) {
	id, err := cid.Decode(text)
	if err != nil {
		return id, fmt.Errorf("%.100q is not a CID", text)
	}
	return id, nil
}

// levelText is a log level that may also be spelled "warning", as in syslog and Python.
type levelText struct{ *slog.Level }

func (l *levelText) UnmarshalText(text []byte) error {
	if strings.EqualFold(string(text), "warning") {
		text = []byte("warn")
	}
	if l.Level.UnmarshalText(text) != nil {
		return fmt.Errorf("%.40q is not a log level: use debug, info, warn or error", text)
	}
	return nil
}

// logFlag returns a function that makes the logger which the flag asks for.
func logFlag(cmd *cobra.Command, level slog.Level) func() *slog.Logger {
	cmd.Flags().TextVar(&levelText{&level}, "log-level", &levelText{&level}, "least `level` to log: debug, info, warn or error")
	return func() *slog.Logger {
		return slog.New(slog.NewTextHandler(cmd.ErrOrStderr(), &slog.HandlerOptions{Level: level}))
	}
}

// keyFlags names a keystore file and its password.
type keyFlags struct{ path, passwordFile string }

func (k *keyFlags) add(flags *pflag.FlagSet, usage string) {
	flags.StringVar(&k.path, "key", "", "keystore `file` of "+usage)
	k.addPassword(flags)
}

func (k *keyFlags) addPassword(flags *pflag.FlagSet) {
	flags.StringVar(&k.passwordFile, "password-file", "", "`file` with the key's password (default: $EDGEPACT_PASSWORD, or a prompt)")
}

func (k *keyFlags) load(cmd *cobra.Command) (*ecdsa.PrivateKey, error) {
	if k.path == "" {
		return nil, errors.New(`give --key, a keystore file; "edgepact init" or "edgepact key new" makes one`)
	}
	password, err := k.password(cmd, false)
	if err != nil {
		return nil, err
	}
	return keys.Load(k.path, password)
}

func (k *keyFlags) password(cmd *cobra.Command, confirm bool) (string, error) {
	if err := keys.CheckPath(k.path); err != nil {
		return "", err
	}
	if k.passwordFile != "" {
		return keys.ReadSecret(k.passwordFile)
	}
	if password, set := os.LookupEnv(passwordVariable); set {
		return password, nil
	}
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("the key needs a password: give --password-file or set EDGEPACT_PASSWORD")
	}
	password, err := askSecret(cmd, "Password for "+k.path+": ")
	if err != nil || !confirm {
		return password, err
	}
	if again, err := askSecret(cmd, "Once more: "); err != nil || again != password {
		return "", errors.Join(errors.New("the passwords differ"), err)
	}
	return password, nil
}

// address returns the key's account, and asks for the password only if the file does not name it.
func (k *keyFlags) address(cmd *cobra.Command) (common.Address, error) {
	if err := keys.CheckPath(k.path); err != nil {
		return common.Address{}, err
	}
	return keys.AddressIn(k.path, func() (string, error) { return k.password(cmd, false) })
}

// askSecret reads a line from the terminal without showing it.
func askSecret(cmd *cobra.Command, prompt string) (string, error) {
	fmt.Fprint(cmd.ErrOrStderr(), prompt)
	defer fmt.Fprintln(cmd.ErrOrStderr())
	typed, err := term.ReadPassword(int(os.Stdin.Fd()))
	return string(typed), err
}

// rpcFlags adds the flags that name the chain's nodes. Note is what help adds about the default.
func rpcFlags(flags *pflag.FlagSet, urls, headers *string, defaultURL, note string) {
	flags.StringVar(urls, "rpc", defaultURL, "HTTP `URLs` of the chain's nodes; each is used when those before it fail"+note)
	flags.StringVar(headers, "rpc-header", "", "`headers` with an API key, such as \"X-Api-Key: KEY\" or none, one for each of the URLs in turn")
}

func checkpointFlag(flags *pflag.FlagSet, path *string) {
	flags.StringVar(path, "checkpoint", "", "`file` that \"edgepact checkpoint\" wrote, to start from if the node has pruned old blocks")
}

func idempotencyFlag(flags *pflag.FlagSet) *string {
	return flags.String("idempotency-key", "", "`text` under which running the command again pays nothing more (default: a random one)")
}
