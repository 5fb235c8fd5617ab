//go:build !linux && !darwin

package web

func measure(int) Distance { return Distance{} }
