package terminal_test

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"os"
	"path/filepath"

	"github.com/edgepact/edgepact/services/terminal"
)

// The examples use a market that "edgepact dev" runs: its providerURL and token, and the CID of a published folder.

// A dev market's edges are on this machine, which a client dials only if it is told to.
var loopback = []netip.Prefix{netip.MustParsePrefix("127.0.0.0/8")}

func Example() {
	ctx := context.Background()
	client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(providerURL, token), AllowNetworks: loopback})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := client.Copy(ctx, folderCID+"/hello.txt", os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Closing sends the last receipts, without which the edge is not paid.
	if err := client.Close(ctx); err != nil {
		log.Fatal(err)
	}
	// Output: Hello from the edge.
}

func ExampleClient_Open() {
	ctx := context.Background()
	client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(providerURL, token), AllowNetworks: loopback})
	if err != nil {
		log.Fatal(err)
	}
	defer client.Close(ctx)

	file, err := client.Open(ctx, folderCID+"/hello.txt")
	if err != nil {
		log.Fatal(err)
	}
	if _, err := file.Seek(-6, io.SeekEnd); err != nil {
		log.Fatal(err)
	}
	end, err := io.ReadAll(file)
	fmt.Printf("%q of %d bytes, %v\n", end, file.Size(), err)
	// Output: "edge.\n" of 21 bytes, <nil>
}

func ExampleClient_Save() {
	ctx := context.Background()
	client, err := terminal.New(terminal.Config{
		Subscription:  terminal.Subscribe(providerURL, token),
		AllowNetworks: loopback,
		Progress:      func(path string, done, size int64) { fmt.Printf("%s: %d of %d\n", path, done, size) },
	})
	if err != nil {
		log.Fatal(err)
	}
	defer client.Close(ctx)

	saved, err := client.Save(ctx, folderCID, filepath.Join(scratch, "copy"))
	fmt.Println(saved.Files, "files,", err)
	// Output:
	// hello.txt: 21 of 21
	// video/film.bin: 2097152 of 3000000
	// video/film.bin: 3000000 of 3000000
	// 2 files, <nil>
}

// A back end keeps the provider's token, and decides who gets a grant and how large.
func ExampleSubscription() {
	provider := terminal.Subscribe(providerURL, token)
	backEnd := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var request terminal.GrantRequest
		if json.NewDecoder(r.Body).Decode(&request) != nil || r.Header.Get("Authorization") != "Bearer paying-viewer" || request.CID != folderCID {
			http.Error(w, `{"detail": "you have not bought this"}`, http.StatusForbidden)
			return
		}
		request.MaxBytes, request.MaxRequests = 10e6, 100
		ticket, err := provider(r.Context(), request)
		if err != nil {
			http.Error(w, `{"detail": "try again"}`, http.StatusServiceUnavailable)
			return
		}
		_ = json.NewEncoder(w).Encode(ticket)
	}))
	defer backEnd.Close()

	ctx := context.Background()
	for _, viewer := range []string{"paying-viewer", "stranger"} {
		client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(backEnd.URL, viewer), AllowNetworks: loopback})
		if err != nil {
			log.Fatal(err)
		}
		got, err := client.Copy(ctx, folderCID+"/hello.txt", io.Discard)
		fmt.Println(viewer, got.Bytes, err, client.Close(ctx))
	}
	// Output:
	// paying-viewer 21 <nil> <nil>
	// stranger 0 subscribe: you have not bought this <nil>
}
