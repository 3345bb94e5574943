package dev.nxconfig.hardware.chip;

import dev.nxconfig.hardware.json.Json;

/** Lengths of the credentials, in bytes. A password of {@code keyDigits} is the key itself, in hex. */
public record WifiLimits(long maxSsid, long minPassphrase, long maxPassphrase, long keyDigits) {
    static WifiLimits read(Json json) {
        json.only("maxSsid", "minPassphrase", "maxPassphrase", "keyDigits");
        return new WifiLimits(
                json.get("maxSsid").positive(),
                json.get("minPassphrase").positive(),
                json.get("maxPassphrase").positive(),
                json.get("keyDigits").positive());
    }
}
