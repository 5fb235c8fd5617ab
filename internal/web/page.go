package web

import (
	"net/http"
	"slices"
	"strconv"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// How many entries a page of a list has, unless the query's "limit" says otherwise, and at most.
const (
	DefaultPage = 100
	MaxPage     = 1000
)

// Page cuts a list by the query's "after" and "limit", and returns the "after" of the next page.
func Page[T any](r *http.Request, list []T, key func(T) string) (_ []T, next string, _ error) {
	limit, err := QueryNumber(r, "limit", DefaultPage, MaxPage)
	if err != nil {
		return nil, "", err
	}
	if after := r.URL.Query().Get("after"); after != "" {
		i := slices.IndexFunc(list, func(entry T) bool { return key(entry) == after })
		if i < 0 {
			return nil, "", problem.New(http.StatusBadRequest, "malformed-request", `"after" names nothing in this list`)
		}
		list = list[i+1:]
	}
	if len(list) > limit {
		list, next = list[:limit], key(list[limit-1])
	}
	return append([]T{}, list...), next, nil
}

// QueryNumber reads a parameter that must be from 1 to most.
func QueryNumber(r *http.Request, name string, otherwise, most int) (int, error) {
	text := r.URL.Query().Get(name)
	if text == "" {
		return otherwise, nil
	}
	number, err := strconv.Atoi(text)
	if err != nil || number < 1 || number > most {
		return 0, problem.New(http.StatusBadRequest, "malformed-request", "%q must be a number from 1 to %d", name, most)
	}
	return number, nil
}
