// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @notice An amount for rent in the upper half of a word, and one for delivery fees in the lower half.
/// A lease moves both for each of its orders, and arrays of two would add a third to the gas of that.
type Pair is uint256;

using {plus as +, minus as -, differs as !=} for Pair global;
using Pairs for Pair global;

Pair constant NOTHING = Pair.wrap(0);
// The most that a budget, a reserve or a total can be.
Pair constant MOST = Pair.wrap((uint256(type(uint96).max) << 128) | type(uint96).max);

function pair(uint256 rent, uint256 fees) pure returns (Pair) {
    return Pair.wrap((rent << 128) | fees);
}

/// @dev Amounts have 96 bits, so a few of them added cannot carry into the other half.
function plus(Pair a, Pair b) pure returns (Pair) {
    unchecked {
        return Pair.wrap(Pair.unwrap(a) + Pair.unwrap(b));
    }
}

/// @dev Neither half of `b` may exceed that of `a`, as when `b` is `a.min(...)`.
function minus(Pair a, Pair b) pure returns (Pair) {
    unchecked {
        return Pair.wrap(Pair.unwrap(a) - Pair.unwrap(b));
    }
}

function differs(Pair a, Pair b) pure returns (bool) {
    return Pair.unwrap(a) != Pair.unwrap(b);
}

/// @title What can be done with a pair beside adding and subtracting.
library Pairs {
    uint256 private constant LOWER = type(uint128).max;

    function rent(Pair a) internal pure returns (uint256) {
        return Pair.unwrap(a) >> 128;
    }

    function fees(Pair a) internal pure returns (uint256) {
        return Pair.unwrap(a) & LOWER;
    }

    function sum(Pair a) internal pure returns (uint256) {
        unchecked {
            return rent(a) + fees(a);
        }
    }

    /// @dev The smaller of each half. The smaller word has the smaller upper half.
    function min(Pair a, Pair b) internal pure returns (Pair) {
        (uint256 x, uint256 y) = (Pair.unwrap(a), Pair.unwrap(b));
        return Pair.wrap(((x < y ? x : y) & ~LOWER) | (x & LOWER < y & LOWER ? x & LOWER : y & LOWER));
    }

    /// @dev As much of `a` as adds up to at most `total`. Rent goes first.
    function limit(Pair a, uint256 total) internal pure returns (Pair) {
        if (sum(a) <= total) return a;
        uint256 first = rent(a) < total ? rent(a) : total;
        return pair(first, total - first);
    }
}
