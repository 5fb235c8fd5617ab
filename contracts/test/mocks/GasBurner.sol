// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @notice An ERC-1271 wallet that takes any signature, once it has burnt a set amount of gas.
contract GasBurner {
    uint256 private immutable COST;

    constructor(uint256 cost) {
        COST = cost;
    }

    function isValidSignature(bytes32, bytes calldata) external view returns (bytes4) {
        uint256 start = gasleft();
        while (start - gasleft() < COST) {}
        return this.isValidSignature.selector;
    }
}
