// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @title The four contracts that may lock and release money, and count it against agents' caps:
/// the order book, the pact book, the trade escrow and the committee. They are fixed at deployment.
abstract contract Books {
    address private immutable ORDER_BOOK;
    address private immutable PACT_BOOK;
    address private immutable TRADE_ESCROW;
    address private immutable COMMITTEE;

    error NotTheMarket();

    modifier onlyBooks() {
        _checkCaller();
        _;
    }

    constructor(address[4] memory books) {
        (ORDER_BOOK, PACT_BOOK, TRADE_ESCROW, COMMITTEE) = (books[0], books[1], books[2], books[3]);
    }

    function _checkCaller() private view {
        require(
            msg.sender == PACT_BOOK || msg.sender == ORDER_BOOK || msg.sender == TRADE_ESCROW
                || msg.sender == COMMITTEE,
            NotTheMarket()
        );
    }
}
