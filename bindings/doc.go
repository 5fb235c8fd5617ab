// Package bindings packs calls to the market's contracts and unpacks their results and events.
// The code is abigen's output; "make generate" writes it again.
package bindings
