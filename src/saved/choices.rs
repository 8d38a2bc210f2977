//! A scheme and its settings in JSON: by their names, and checked when they are read.

use std::collections::BTreeMap;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::scheme::{Scheme, Setting, Settings, Value};

impl Serialize for Scheme {
    fn serialize<S: Serializer>(&self, json: S) -> Result<S::Ok, S::Error> {
        json.serialize_str(self.id)
    }
}

impl<'de> Deserialize<'de> for &Scheme {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        Scheme::named(&String::deserialize(json)?).map_err(D::Error::custom)
    }
}

impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, json: S) -> Result<S::Ok, S::Error> {
        json.collect_map(self.iter().map(|(setting, value)| (setting.json_name(), value)))
    }
}

impl<'de> Deserialize<'de> for Settings {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        let mut settings = Self::default();
        for (name, value) in BTreeMap::<String, Value>::deserialize(json)? {
            let setting = Setting::named(&name).map_err(D::Error::custom)?;
            settings.set(setting, Some(setting.check(value).map_err(D::Error::custom)?));
        }
        Ok(settings)
    }
}
