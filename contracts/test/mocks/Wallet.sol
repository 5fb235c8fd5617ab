// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @notice An ERC-1271 wallet that takes its owner's signatures.
contract Wallet {
    address public owner;

    function setOwner(address newOwner) external {
        owner = newOwner;
    }

    function isValidSignature(bytes32 digest, bytes calldata signature) external view returns (bytes4) {
        address signer = ecrecover(digest, uint8(signature[64]), bytes32(signature), bytes32(signature[32:]));
        return signer == owner ? this.isValidSignature.selector : bytes4(0);
    }
}
