package main

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/proxy"
	"github.com/edgepact/edgepact/internal/web"
)

func proxyCommand() *cobra.Command {
	var fetching terminalFlags
	cmd := &cobra.Command{Use: "proxy", Short: "Serve verified, paid content to curl and media players on this machine", Args: cobra.NoArgs}
	fetching.add(cmd.Flags())
	listen := cmd.Flags().String("listen", "127.0.0.1:7699", "loopback `address` to serve on")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if !web.IsLoopbackHost(*listen) {
			return fmt.Errorf("whoever reaches the proxy spends the provider's money, so it listens on loopback only, not on %q", *listen)
		}
		client, err := fetching.open(cmd)
		if err != nil {
			return err
		}
		defer func() {
			if err := client.Close(context.WithoutCancel(cmd.Context())); err != nil {
				fmt.Fprintln(cmd.ErrOrStderr(), "warning:", err)
			}
		}()
		listener, err := web.Listen(*listen, nil, false)
		if err != nil {
			return err
		}
		defer listener.Close()
		if err := emit(cmd, map[string]string{"url": listener.URL}, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "The proxy serves at %s/ipfs/CID[/path]. Ctrl-C stops it.\n", listener.URL)
			return err
		}); err != nil {
			return err
		}
		return listener.Serve(cmd.Context(), proxy.New(cmd.Context(), client))
	}
	return cmd
}
