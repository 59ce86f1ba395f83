var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/flow/schema-validator.ts
var schema_validator_exports = {};
__export(schema_validator_exports, {
  matchesFlowSchema: () => matchesFlowSchema
});
function validate15(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (!(data && typeof data == "object" && !Array.isArray(data))) {
    const err0 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err0];
    } else {
      vErrors.push(err0);
    }
    errors++;
  }
  const _errs1 = errors;
  let valid0 = true;
  const _errs2 = errors;
  const _errs3 = errors;
  let valid1 = false;
  const _errs4 = errors;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    let missing0;
    if (data["for-each"] === void 0 && (missing0 = "for-each")) {
      const err1 = {};
      if (vErrors === null) {
        vErrors = [err1];
      } else {
        vErrors.push(err1);
      }
      errors++;
    }
  }
  var _valid1 = _errs4 === errors;
  valid1 = valid1 || _valid1;
  if (!valid1) {
    const _errs5 = errors;
    if (data && typeof data == "object" && !Array.isArray(data)) {
      let missing1;
      if (data.if === void 0 && (missing1 = "if")) {
        const err2 = {};
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    var _valid1 = _errs5 === errors;
    valid1 = valid1 || _valid1;
    if (!valid1) {
      const _errs6 = errors;
      if (data && typeof data == "object" && !Array.isArray(data)) {
        let missing2;
        if (data.choose === void 0 && (missing2 = "choose")) {
          const err3 = {};
          if (vErrors === null) {
            vErrors = [err3];
          } else {
            vErrors.push(err3);
          }
          errors++;
        }
      }
      var _valid1 = _errs6 === errors;
      valid1 = valid1 || _valid1;
      if (!valid1) {
        const _errs7 = errors;
        if (data && typeof data == "object" && !Array.isArray(data)) {
          let missing3;
          if (data.when === void 0 && (missing3 = "when")) {
            const err4 = {};
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
        }
        var _valid1 = _errs7 === errors;
        valid1 = valid1 || _valid1;
        if (!valid1) {
          const _errs8 = errors;
          if (data && typeof data == "object" && !Array.isArray(data)) {
            let missing4;
            if (data.otherwise === void 0 && (missing4 = "otherwise")) {
              const err5 = {};
              if (vErrors === null) {
                vErrors = [err5];
              } else {
                vErrors.push(err5);
              }
              errors++;
            }
          }
          var _valid1 = _errs8 === errors;
          valid1 = valid1 || _valid1;
          if (!valid1) {
            const _errs9 = errors;
            if (data && typeof data == "object" && !Array.isArray(data)) {
              let missing5;
              if (data["copy-of"] === void 0 && (missing5 = "copy-of")) {
                const err6 = {};
                if (vErrors === null) {
                  vErrors = [err6];
                } else {
                  vErrors.push(err6);
                }
                errors++;
              }
            }
            var _valid1 = _errs9 === errors;
            valid1 = valid1 || _valid1;
            if (!valid1) {
              const _errs10 = errors;
              if (data && typeof data == "object" && !Array.isArray(data)) {
                let missing6;
                if (data.variable === void 0 && (missing6 = "variable")) {
                  const err7 = {};
                  if (vErrors === null) {
                    vErrors = [err7];
                  } else {
                    vErrors.push(err7);
                  }
                  errors++;
                }
              }
              var _valid1 = _errs10 === errors;
              valid1 = valid1 || _valid1;
              if (!valid1) {
                const _errs11 = errors;
                if (data && typeof data == "object" && !Array.isArray(data)) {
                  let missing7;
                  if (data.xsl === void 0 && (missing7 = "xsl")) {
                    const err8 = {};
                    if (vErrors === null) {
                      vErrors = [err8];
                    } else {
                      vErrors.push(err8);
                    }
                    errors++;
                  }
                }
                var _valid1 = _errs11 === errors;
                valid1 = valid1 || _valid1;
              }
            }
          }
        }
      }
    }
  }
  if (!valid1) {
    const err9 = {};
    if (vErrors === null) {
      vErrors = [err9];
    } else {
      vErrors.push(err9);
    }
    errors++;
  } else {
    errors = _errs3;
    if (vErrors !== null) {
      if (_errs3) {
        vErrors.length = _errs3;
      } else {
        vErrors = null;
      }
    }
  }
  var _valid0 = _errs2 === errors;
  errors = _errs1;
  if (vErrors !== null) {
    if (_errs1) {
      vErrors.length = _errs1;
    } else {
      vErrors = null;
    }
  }
  let ifClause0;
  if (_valid0) {
    const _errs12 = errors;
    if (data && typeof data == "object" && !Array.isArray(data)) {
      for (const key0 in data) {
        if (!func2.call(schema18.then.properties, key0)) {
          const err10 = { instancePath, schemaPath: "#/then/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties" };
          if (vErrors === null) {
            vErrors = [err10];
          } else {
            vErrors.push(err10);
          }
          errors++;
        }
      }
      if (data["for-each"] !== void 0) {
        if (typeof data["for-each"] !== "string") {
          const err11 = { instancePath: instancePath + "/for-each", schemaPath: "#/then/properties/for-each/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err11];
          } else {
            vErrors.push(err11);
          }
          errors++;
        }
      }
      if (data.if !== void 0) {
        if (typeof data.if !== "string") {
          const err12 = { instancePath: instancePath + "/if", schemaPath: "#/then/properties/if/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err12];
          } else {
            vErrors.push(err12);
          }
          errors++;
        }
      }
      if (data.choose !== void 0) {
        if (data.choose !== null) {
          const err13 = { instancePath: instancePath + "/choose", schemaPath: "#/then/properties/choose/type", keyword: "type", params: { type: "null" }, message: "must be null" };
          if (vErrors === null) {
            vErrors = [err13];
          } else {
            vErrors.push(err13);
          }
          errors++;
        }
      }
      if (data.when !== void 0) {
        if (typeof data.when !== "string") {
          const err14 = { instancePath: instancePath + "/when", schemaPath: "#/then/properties/when/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err14];
          } else {
            vErrors.push(err14);
          }
          errors++;
        }
      }
      if (data.otherwise !== void 0) {
        if (data.otherwise !== null) {
          const err15 = { instancePath: instancePath + "/otherwise", schemaPath: "#/then/properties/otherwise/type", keyword: "type", params: { type: "null" }, message: "must be null" };
          if (vErrors === null) {
            vErrors = [err15];
          } else {
            vErrors.push(err15);
          }
          errors++;
        }
      }
      if (data["copy-of"] !== void 0) {
        if (typeof data["copy-of"] !== "string") {
          const err16 = { instancePath: instancePath + "/copy-of", schemaPath: "#/then/properties/copy-of/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err16];
          } else {
            vErrors.push(err16);
          }
          errors++;
        }
      }
      if (data.variable !== void 0) {
        if (typeof data.variable !== "string") {
          const err17 = { instancePath: instancePath + "/variable", schemaPath: "#/then/properties/variable/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err17];
          } else {
            vErrors.push(err17);
          }
          errors++;
        }
      }
      if (data.xsl !== void 0) {
        if (typeof data.xsl !== "string") {
          const err18 = { instancePath: instancePath + "/xsl", schemaPath: "#/then/properties/xsl/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err18];
          } else {
            vErrors.push(err18);
          }
          errors++;
        }
      }
      if (data.in !== void 0) {
        if (typeof data.in !== "string") {
          const err19 = { instancePath: instancePath + "/in", schemaPath: "#/then/properties/in/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err19];
          } else {
            vErrors.push(err19);
          }
          errors++;
        }
      }
      if (data.value !== void 0) {
        if (typeof data.value !== "string") {
          const err20 = { instancePath: instancePath + "/value", schemaPath: "#/then/properties/value/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err20];
          } else {
            vErrors.push(err20);
          }
          errors++;
        }
      }
      if (data.with !== void 0) {
        let data10 = data.with;
        if (data10 && typeof data10 == "object" && !Array.isArray(data10)) {
          for (const key1 in data10) {
            if (typeof data10[key1] !== "string") {
              const err21 = { instancePath: instancePath + "/with/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/then/properties/with/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
              if (vErrors === null) {
                vErrors = [err21];
              } else {
                vErrors.push(err21);
              }
              errors++;
            }
          }
        } else {
          const err22 = { instancePath: instancePath + "/with", schemaPath: "#/then/properties/with/type", keyword: "type", params: { type: "object" }, message: "must be object" };
          if (vErrors === null) {
            vErrors = [err22];
          } else {
            vErrors.push(err22);
          }
          errors++;
        }
      }
      if (data.fields !== void 0) {
        let data12 = data.fields;
        if (Array.isArray(data12)) {
          const len0 = data12.length;
          for (let i0 = 0; i0 < len0; i0++) {
            if (!wrapper0.validate(data12[i0], { instancePath: instancePath + "/fields/" + i0, parentData: data12, parentDataProperty: i0, rootData })) {
              vErrors = vErrors === null ? wrapper0.validate.errors : vErrors.concat(wrapper0.validate.errors);
              errors = vErrors.length;
            }
          }
        } else {
          const err23 = { instancePath: instancePath + "/fields", schemaPath: "#/then/properties/fields/type", keyword: "type", params: { type: "array" }, message: "must be array" };
          if (vErrors === null) {
            vErrors = [err23];
          } else {
            vErrors.push(err23);
          }
          errors++;
        }
      }
    } else {
      const err24 = { instancePath, schemaPath: "#/then/type", keyword: "type", params: { type: "object" }, message: "must be object" };
      if (vErrors === null) {
        vErrors = [err24];
      } else {
        vErrors.push(err24);
      }
      errors++;
    }
    var _valid0 = _errs12 === errors;
    valid0 = _valid0;
    ifClause0 = "then";
  } else {
    const _errs43 = errors;
    if (data && typeof data == "object" && !Array.isArray(data)) {
      if (Object.keys(data).length > 1) {
        const err25 = { instancePath, schemaPath: "#/else/maxProperties", keyword: "maxProperties", params: { limit: 1 }, message: "must NOT have more than 1 properties" };
        if (vErrors === null) {
          vErrors = [err25];
        } else {
          vErrors.push(err25);
        }
        errors++;
      }
      if (Object.keys(data).length < 1) {
        const err26 = { instancePath, schemaPath: "#/else/minProperties", keyword: "minProperties", params: { limit: 1 }, message: "must NOT have fewer than 1 properties" };
        if (vErrors === null) {
          vErrors = [err26];
        } else {
          vErrors.push(err26);
        }
        errors++;
      }
      for (const key2 in data) {
        if (typeof data[key2] !== "string") {
          const err27 = { instancePath: instancePath + "/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/else/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err27];
          } else {
            vErrors.push(err27);
          }
          errors++;
        }
      }
    }
    var _valid0 = _errs43 === errors;
    valid0 = _valid0;
    ifClause0 = "else";
  }
  if (!valid0) {
    const err28 = { instancePath, schemaPath: "#/if", keyword: "if", params: { failingKeyword: ifClause0 }, message: 'must match "' + ifClause0 + '" schema' };
    if (vErrors === null) {
      vErrors = [err28];
    } else {
      vErrors.push(err28);
    }
    errors++;
  }
  validate15.errors = vErrors;
  return errors === 0;
}
function validate18(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (Array.isArray(data)) {
    const len0 = data.length;
    for (let i0 = 0; i0 < len0; i0++) {
      let data0 = data[i0];
      if (!(data0 && typeof data0 == "object" && !Array.isArray(data0))) {
        const err0 = { instancePath: instancePath + "/" + i0, schemaPath: "#/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err0];
        } else {
          vErrors.push(err0);
        }
        errors++;
      }
      const _errs3 = errors;
      let valid2 = false;
      const _errs4 = errors;
      if (data0 && typeof data0 == "object" && !Array.isArray(data0)) {
        if (data0.catch === void 0) {
          const err1 = { instancePath: instancePath + "/" + i0, schemaPath: "#/items/anyOf/0/required", keyword: "required", params: { missingProperty: "catch" }, message: "must have required property 'catch'" };
          if (vErrors === null) {
            vErrors = [err1];
          } else {
            vErrors.push(err1);
          }
          errors++;
        }
      }
      var _valid0 = _errs4 === errors;
      valid2 = valid2 || _valid0;
      if (!valid2) {
        const err2 = { instancePath: instancePath + "/" + i0, schemaPath: "#/items/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      } else {
        errors = _errs3;
        if (vErrors !== null) {
          if (_errs3) {
            vErrors.length = _errs3;
          } else {
            vErrors = null;
          }
        }
      }
      if (!wrapper2.validate(data0, { instancePath: instancePath + "/" + i0, parentData: data, parentDataProperty: i0, rootData })) {
        vErrors = vErrors === null ? wrapper2.validate.errors : vErrors.concat(wrapper2.validate.errors);
        errors = vErrors.length;
      }
    }
  } else {
    const err3 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "array" }, message: "must be array" };
    if (vErrors === null) {
      vErrors = [err3];
    } else {
      vErrors.push(err3);
    }
    errors++;
  }
  validate18.errors = vErrors;
  return errors === 0;
}
function validate14(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (Object.keys(data).length < 1) {
      const err0 = { instancePath, schemaPath: "#/minProperties", keyword: "minProperties", params: { limit: 1 }, message: "must NOT have fewer than 1 properties" };
      if (vErrors === null) {
        vErrors = [err0];
      } else {
        vErrors.push(err0);
      }
      errors++;
    }
    for (const key0 in data) {
      if (!func2.call(schema16.properties, key0)) {
        const err1 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties" };
        if (vErrors === null) {
          vErrors = [err1];
        } else {
          vErrors.push(err1);
        }
        errors++;
      }
    }
    if (data.trigger !== void 0) {
      let data0 = data.trigger;
      if (typeof data0 !== "string" && data0 !== null) {
        const err2 = { instancePath: instancePath + "/trigger", schemaPath: "#/properties/trigger/type", keyword: "type", params: { type: schema16.properties.trigger.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.schedule !== void 0) {
      let data1 = data.schedule;
      if (typeof data1 !== "string" && data1 !== null) {
        const err3 = { instancePath: instancePath + "/schedule", schemaPath: "#/properties/schedule/type", keyword: "type", params: { type: schema16.properties.schedule.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err3];
        } else {
          vErrors.push(err3);
        }
        errors++;
      }
    }
    if (data.subscribe !== void 0) {
      let data2 = data.subscribe;
      if (typeof data2 !== "string" && data2 !== null) {
        const err4 = { instancePath: instancePath + "/subscribe", schemaPath: "#/properties/subscribe/type", keyword: "type", params: { type: schema16.properties.subscribe.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err4];
        } else {
          vErrors.push(err4);
        }
        errors++;
      }
    }
    if (data.pick !== void 0) {
      let data3 = data.pick;
      if (typeof data3 !== "string" && data3 !== null) {
        const err5 = { instancePath: instancePath + "/pick", schemaPath: "#/properties/pick/type", keyword: "type", params: { type: schema16.properties.pick.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err5];
        } else {
          vErrors.push(err5);
        }
        errors++;
      }
    }
    if (data.map !== void 0) {
      let data4 = data.map;
      if (typeof data4 !== "string" && data4 !== null) {
        const err6 = { instancePath: instancePath + "/map", schemaPath: "#/properties/map/type", keyword: "type", params: { type: schema16.properties.map.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err6];
        } else {
          vErrors.push(err6);
        }
        errors++;
      }
    }
    if (data.invoke !== void 0) {
      let data5 = data.invoke;
      if (typeof data5 !== "string" && data5 !== null) {
        const err7 = { instancePath: instancePath + "/invoke", schemaPath: "#/properties/invoke/type", keyword: "type", params: { type: schema16.properties.invoke.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err7];
        } else {
          vErrors.push(err7);
        }
        errors++;
      }
    }
    if (data.publish !== void 0) {
      let data6 = data.publish;
      if (typeof data6 !== "string" && data6 !== null) {
        const err8 = { instancePath: instancePath + "/publish", schemaPath: "#/properties/publish/type", keyword: "type", params: { type: schema16.properties.publish.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err8];
        } else {
          vErrors.push(err8);
        }
        errors++;
      }
    }
    if (data.reply !== void 0) {
      let data7 = data.reply;
      if (typeof data7 !== "string" && data7 !== null) {
        const err9 = { instancePath: instancePath + "/reply", schemaPath: "#/properties/reply/type", keyword: "type", params: { type: schema16.properties.reply.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err9];
        } else {
          vErrors.push(err9);
        }
        errors++;
      }
    }
    if (data["fault-return"] !== void 0) {
      let data8 = data["fault-return"];
      if (typeof data8 !== "string" && data8 !== null) {
        const err10 = { instancePath: instancePath + "/fault-return", schemaPath: "#/properties/fault-return/type", keyword: "type", params: { type: schema16.properties["fault-return"].type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err10];
        } else {
          vErrors.push(err10);
        }
        errors++;
      }
    }
    if (data.stop !== void 0) {
      let data9 = data.stop;
      if (typeof data9 !== "string" && data9 !== null) {
        const err11 = { instancePath: instancePath + "/stop", schemaPath: "#/properties/stop/type", keyword: "type", params: { type: schema16.properties.stop.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err11];
        } else {
          vErrors.push(err11);
        }
        errors++;
      }
    }
    if (data.rethrow !== void 0) {
      let data10 = data.rethrow;
      if (typeof data10 !== "string" && data10 !== null) {
        const err12 = { instancePath: instancePath + "/rethrow", schemaPath: "#/properties/rethrow/type", keyword: "type", params: { type: schema16.properties.rethrow.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err12];
        } else {
          vErrors.push(err12);
        }
        errors++;
      }
    }
    if (data.throw !== void 0) {
      let data11 = data.throw;
      if (typeof data11 !== "string" && data11 !== null) {
        const err13 = { instancePath: instancePath + "/throw", schemaPath: "#/properties/throw/type", keyword: "type", params: { type: schema16.properties.throw.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err13];
        } else {
          vErrors.push(err13);
        }
        errors++;
      }
    }
    if (data.assign !== void 0) {
      let data12 = data.assign;
      if (typeof data12 !== "string" && data12 !== null) {
        const err14 = { instancePath: instancePath + "/assign", schemaPath: "#/properties/assign/type", keyword: "type", params: { type: schema16.properties.assign.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err14];
        } else {
          vErrors.push(err14);
        }
        errors++;
      }
    }
    if (data.stitch !== void 0) {
      let data13 = data.stitch;
      if (typeof data13 !== "string" && data13 !== null) {
        const err15 = { instancePath: instancePath + "/stitch", schemaPath: "#/properties/stitch/type", keyword: "type", params: { type: schema16.properties.stitch.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err15];
        } else {
          vErrors.push(err15);
        }
        errors++;
      }
    }
    if (data.switch !== void 0) {
      let data14 = data.switch;
      if (typeof data14 !== "string" && data14 !== null) {
        const err16 = { instancePath: instancePath + "/switch", schemaPath: "#/properties/switch/type", keyword: "type", params: { type: schema16.properties.switch.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err16];
        } else {
          vErrors.push(err16);
        }
        errors++;
      }
    }
    if (data["for-each"] !== void 0) {
      let data15 = data["for-each"];
      if (typeof data15 !== "string" && data15 !== null) {
        const err17 = { instancePath: instancePath + "/for-each", schemaPath: "#/properties/for-each/type", keyword: "type", params: { type: schema16.properties["for-each"].type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err17];
        } else {
          vErrors.push(err17);
        }
        errors++;
      }
    }
    if (data.while !== void 0) {
      let data16 = data.while;
      if (typeof data16 !== "string" && data16 !== null) {
        const err18 = { instancePath: instancePath + "/while", schemaPath: "#/properties/while/type", keyword: "type", params: { type: schema16.properties.while.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err18];
        } else {
          vErrors.push(err18);
        }
        errors++;
      }
    }
    if (data.parallel !== void 0) {
      let data17 = data.parallel;
      if (typeof data17 !== "string" && data17 !== null) {
        const err19 = { instancePath: instancePath + "/parallel", schemaPath: "#/properties/parallel/type", keyword: "type", params: { type: schema16.properties.parallel.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err19];
        } else {
          vErrors.push(err19);
        }
        errors++;
      }
    }
    if (data.scope !== void 0) {
      let data18 = data.scope;
      if (typeof data18 !== "string" && data18 !== null) {
        const err20 = { instancePath: instancePath + "/scope", schemaPath: "#/properties/scope/type", keyword: "type", params: { type: schema16.properties.scope.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err20];
        } else {
          vErrors.push(err20);
        }
        errors++;
      }
    }
    if (data["stage-file"] !== void 0) {
      let data19 = data["stage-file"];
      if (typeof data19 !== "string" && data19 !== null) {
        const err21 = { instancePath: instancePath + "/stage-file", schemaPath: "#/properties/stage-file/type", keyword: "type", params: { type: schema16.properties["stage-file"].type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err21];
        } else {
          vErrors.push(err21);
        }
        errors++;
      }
    }
    if (data.notify !== void 0) {
      let data20 = data.notify;
      if (typeof data20 !== "string" && data20 !== null) {
        const err22 = { instancePath: instancePath + "/notify", schemaPath: "#/properties/notify/type", keyword: "type", params: { type: schema16.properties.notify.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err22];
        } else {
          vErrors.push(err22);
        }
        errors++;
      }
    }
    if (data.log !== void 0) {
      let data21 = data.log;
      if (typeof data21 !== "string" && data21 !== null) {
        const err23 = { instancePath: instancePath + "/log", schemaPath: "#/properties/log/type", keyword: "type", params: { type: schema16.properties.log.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err23];
        } else {
          vErrors.push(err23);
        }
        errors++;
      }
    }
    if (data.wait !== void 0) {
      let data22 = data.wait;
      if (typeof data22 !== "string" && data22 !== null) {
        const err24 = { instancePath: instancePath + "/wait", schemaPath: "#/properties/wait/type", keyword: "type", params: { type: schema16.properties.wait.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err24];
        } else {
          vErrors.push(err24);
        }
        errors++;
      }
    }
    if (data.javascript !== void 0) {
      let data23 = data.javascript;
      if (typeof data23 !== "string" && data23 !== null) {
        const err25 = { instancePath: instancePath + "/javascript", schemaPath: "#/properties/javascript/type", keyword: "type", params: { type: schema16.properties.javascript.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err25];
        } else {
          vErrors.push(err25);
        }
        errors++;
      }
    }
    if (data.note !== void 0) {
      let data24 = data.note;
      if (typeof data24 !== "string" && data24 !== null) {
        const err26 = { instancePath: instancePath + "/note", schemaPath: "#/properties/note/type", keyword: "type", params: { type: schema16.properties.note.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err26];
        } else {
          vErrors.push(err26);
        }
        errors++;
      }
    }
    if (data.agent !== void 0) {
      let data25 = data.agent;
      if (typeof data25 !== "string" && data25 !== null) {
        const err27 = { instancePath: instancePath + "/agent", schemaPath: "#/properties/agent/type", keyword: "type", params: { type: schema16.properties.agent.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err27];
        } else {
          vErrors.push(err27);
        }
        errors++;
      }
    }
    if (data.template !== void 0) {
      let data26 = data.template;
      if (typeof data26 !== "string" && data26 !== null) {
        const err28 = { instancePath: instancePath + "/template", schemaPath: "#/properties/template/type", keyword: "type", params: { type: schema16.properties.template.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err28];
        } else {
          vErrors.push(err28);
        }
        errors++;
      }
    }
    if (data.memory !== void 0) {
      let data27 = data.memory;
      if (typeof data27 !== "string" && data27 !== null) {
        const err29 = { instancePath: instancePath + "/memory", schemaPath: "#/properties/memory/type", keyword: "type", params: { type: schema16.properties.memory.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err29];
        } else {
          vErrors.push(err29);
        }
        errors++;
      }
    }
    if (data.when !== void 0) {
      let data28 = data.when;
      if (typeof data28 !== "string" && data28 !== null) {
        const err30 = { instancePath: instancePath + "/when", schemaPath: "#/properties/when/type", keyword: "type", params: { type: schema16.properties.when.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err30];
        } else {
          vErrors.push(err30);
        }
        errors++;
      }
    }
    if (data.otherwise !== void 0) {
      let data29 = data.otherwise;
      if (typeof data29 !== "string" && data29 !== null) {
        const err31 = { instancePath: instancePath + "/otherwise", schemaPath: "#/properties/otherwise/type", keyword: "type", params: { type: schema16.properties.otherwise.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err31];
        } else {
          vErrors.push(err31);
        }
        errors++;
      }
    }
    if (data.branch !== void 0) {
      let data30 = data.branch;
      if (typeof data30 !== "string" && data30 !== null) {
        const err32 = { instancePath: instancePath + "/branch", schemaPath: "#/properties/branch/type", keyword: "type", params: { type: schema16.properties.branch.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err32];
        } else {
          vErrors.push(err32);
        }
        errors++;
      }
    }
    if (data.catch !== void 0) {
      let data31 = data.catch;
      if (typeof data31 !== "string" && data31 !== null) {
        const err33 = { instancePath: instancePath + "/catch", schemaPath: "#/properties/catch/type", keyword: "type", params: { type: schema16.properties.catch.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err33];
        } else {
          vErrors.push(err33);
        }
        errors++;
      }
    }
    if (data.unknown !== void 0) {
      let data32 = data.unknown;
      if (typeof data32 !== "string" && data32 !== null) {
        const err34 = { instancePath: instancePath + "/unknown", schemaPath: "#/properties/unknown/type", keyword: "type", params: { type: schema16.properties.unknown.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err34];
        } else {
          vErrors.push(err34);
        }
        errors++;
      }
    }
    if (data.declaration !== void 0) {
      let data33 = data.declaration;
      if (typeof data33 !== "string" && data33 !== null) {
        const err35 = { instancePath: instancePath + "/declaration", schemaPath: "#/properties/declaration/type", keyword: "type", params: { type: schema16.properties.declaration.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err35];
        } else {
          vErrors.push(err35);
        }
        errors++;
      }
    }
    if (data.folder !== void 0) {
      let data34 = data.folder;
      if (typeof data34 !== "string" && data34 !== null) {
        const err36 = { instancePath: instancePath + "/folder", schemaPath: "#/properties/folder/type", keyword: "type", params: { type: schema16.properties.folder.type }, message: "must be string,null" };
        if (vErrors === null) {
          vErrors = [err36];
        } else {
          vErrors.push(err36);
        }
        errors++;
      }
    }
    if (data.name !== void 0) {
      if (typeof data.name !== "string") {
        const err37 = { instancePath: instancePath + "/name", schemaPath: "#/properties/name/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err37];
        } else {
          vErrors.push(err37);
        }
        errors++;
      }
    }
    if (data.description !== void 0) {
      if (typeof data.description !== "string") {
        const err38 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err38];
        } else {
          vErrors.push(err38);
        }
        errors++;
      }
    }
    if (data.connection !== void 0) {
      if (typeof data.connection !== "string") {
        const err39 = { instancePath: instancePath + "/connection", schemaPath: "#/properties/connection/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err39];
        } else {
          vErrors.push(err39);
        }
        errors++;
      }
    }
    if (data.adapter !== void 0) {
      if (typeof data.adapter !== "string") {
        const err40 = { instancePath: instancePath + "/adapter", schemaPath: "#/properties/adapter/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err40];
        } else {
          vErrors.push(err40);
        }
        errors++;
      }
    }
    if (data.calls !== void 0) {
      if (typeof data.calls !== "string") {
        const err41 = { instancePath: instancePath + "/calls", schemaPath: "#/properties/calls/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err41];
        } else {
          vErrors.push(err41);
        }
        errors++;
      }
    }
    if (data.endpoint !== void 0) {
      if (typeof data.endpoint !== "string") {
        const err42 = { instancePath: instancePath + "/endpoint", schemaPath: "#/properties/endpoint/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err42];
        } else {
          vErrors.push(err42);
        }
        errors++;
      }
    }
    if (data.operation !== void 0) {
      if (typeof data.operation !== "string") {
        const err43 = { instancePath: instancePath + "/operation", schemaPath: "#/properties/operation/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err43];
        } else {
          vErrors.push(err43);
        }
        errors++;
      }
    }
    if (data.object !== void 0) {
      if (typeof data.object !== "string") {
        const err44 = { instancePath: instancePath + "/object", schemaPath: "#/properties/object/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err44];
        } else {
          vErrors.push(err44);
        }
        errors++;
      }
    }
    if (data["file-format"] !== void 0) {
      let data43 = data["file-format"];
      if (data43 && typeof data43 == "object" && !Array.isArray(data43)) {
        for (const key1 in data43) {
          if (!(key1 === "columns")) {
            if (typeof data43[key1] !== "string") {
              const err45 = { instancePath: instancePath + "/file-format/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/file-format/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
              if (vErrors === null) {
                vErrors = [err45];
              } else {
                vErrors.push(err45);
              }
              errors++;
            }
          }
        }
        if (data43.columns !== void 0) {
          let data45 = data43.columns;
          if (data45 && typeof data45 == "object" && !Array.isArray(data45)) {
            for (const key2 in data45) {
              let data46 = data45[key2];
              if (data46 && typeof data46 == "object" && !Array.isArray(data46)) {
                for (const key3 in data46) {
                  if (typeof data46[key3] !== "string") {
                    const err46 = { instancePath: instancePath + "/file-format/columns/" + key2.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/file-format/properties/columns/additionalProperties/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                    if (vErrors === null) {
                      vErrors = [err46];
                    } else {
                      vErrors.push(err46);
                    }
                    errors++;
                  }
                }
              } else {
                const err47 = { instancePath: instancePath + "/file-format/columns/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/file-format/properties/columns/additionalProperties/type", keyword: "type", params: { type: "object" }, message: "must be object" };
                if (vErrors === null) {
                  vErrors = [err47];
                } else {
                  vErrors.push(err47);
                }
                errors++;
              }
            }
          } else {
            const err48 = { instancePath: instancePath + "/file-format/columns", schemaPath: "#/properties/file-format/properties/columns/type", keyword: "type", params: { type: "object" }, message: "must be object" };
            if (vErrors === null) {
              vErrors = [err48];
            } else {
              vErrors.push(err48);
            }
            errors++;
          }
        }
      } else {
        const err49 = { instancePath: instancePath + "/file-format", schemaPath: "#/properties/file-format/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err49];
        } else {
          vErrors.push(err49);
        }
        errors++;
      }
    }
    if (data.undeclared !== void 0) {
      let data48 = data.undeclared;
      if (Array.isArray(data48)) {
        const len0 = data48.length;
        for (let i0 = 0; i0 < len0; i0++) {
          if (typeof data48[i0] !== "string") {
            const err50 = { instancePath: instancePath + "/undeclared/" + i0, schemaPath: "#/properties/undeclared/items/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err50];
            } else {
              vErrors.push(err50);
            }
            errors++;
          }
        }
      } else {
        const err51 = { instancePath: instancePath + "/undeclared", schemaPath: "#/properties/undeclared/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err51];
        } else {
          vErrors.push(err51);
        }
        errors++;
      }
    }
    if (data.exchange !== void 0) {
      if (typeof data.exchange !== "string") {
        const err52 = { instancePath: instancePath + "/exchange", schemaPath: "#/properties/exchange/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err52];
        } else {
          vErrors.push(err52);
        }
        errors++;
      }
    }
    if (data.sql !== void 0) {
      if (typeof data.sql !== "string") {
        const err53 = { instancePath: instancePath + "/sql", schemaPath: "#/properties/sql/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err53];
        } else {
          vErrors.push(err53);
        }
        errors++;
      }
    }
    if (data.tracking !== void 0) {
      let data52 = data.tracking;
      if (Array.isArray(data52)) {
        const len1 = data52.length;
        for (let i1 = 0; i1 < len1; i1++) {
          let data53 = data52[i1];
          if (data53 && typeof data53 == "object" && !Array.isArray(data53)) {
            if (data53.field === void 0) {
              const err54 = { instancePath: instancePath + "/tracking/" + i1, schemaPath: "#/definitions/tracking/items/required", keyword: "required", params: { missingProperty: "field" }, message: "must have required property 'field'" };
              if (vErrors === null) {
                vErrors = [err54];
              } else {
                vErrors.push(err54);
              }
              errors++;
            }
            for (const key4 in data53) {
              if (!(key4 === "field" || key4 === "value" || key4 === "variable" || key4 === "primary" || key4 === "description" || key4 === "other")) {
                const err55 = { instancePath: instancePath + "/tracking/" + i1, schemaPath: "#/definitions/tracking/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key4 }, message: "must NOT have additional properties" };
                if (vErrors === null) {
                  vErrors = [err55];
                } else {
                  vErrors.push(err55);
                }
                errors++;
              }
            }
            if (data53.field !== void 0) {
              if (typeof data53.field !== "string") {
                const err56 = { instancePath: instancePath + "/tracking/" + i1 + "/field", schemaPath: "#/definitions/tracking/items/properties/field/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err56];
                } else {
                  vErrors.push(err56);
                }
                errors++;
              }
            }
            if (data53.value !== void 0) {
              if (typeof data53.value !== "string") {
                const err57 = { instancePath: instancePath + "/tracking/" + i1 + "/value", schemaPath: "#/definitions/tracking/items/properties/value/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err57];
                } else {
                  vErrors.push(err57);
                }
                errors++;
              }
            }
            if (data53.variable !== void 0) {
              if (typeof data53.variable !== "string") {
                const err58 = { instancePath: instancePath + "/tracking/" + i1 + "/variable", schemaPath: "#/definitions/tracking/items/properties/variable/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err58];
                } else {
                  vErrors.push(err58);
                }
                errors++;
              }
            }
            if (data53.primary !== void 0) {
              if (true !== data53.primary) {
                const err59 = { instancePath: instancePath + "/tracking/" + i1 + "/primary", schemaPath: "#/definitions/tracking/items/properties/primary/const", keyword: "const", params: { allowedValue: true }, message: "must be equal to constant" };
                if (vErrors === null) {
                  vErrors = [err59];
                } else {
                  vErrors.push(err59);
                }
                errors++;
              }
            }
            if (data53.description !== void 0) {
              if (typeof data53.description !== "string") {
                const err60 = { instancePath: instancePath + "/tracking/" + i1 + "/description", schemaPath: "#/definitions/tracking/items/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err60];
                } else {
                  vErrors.push(err60);
                }
                errors++;
              }
            }
            if (data53.other !== void 0) {
              let data59 = data53.other;
              if (!(data59 && typeof data59 == "object" && !Array.isArray(data59))) {
                const err61 = { instancePath: instancePath + "/tracking/" + i1 + "/other", schemaPath: "#/definitions/tracking/items/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
                if (vErrors === null) {
                  vErrors = [err61];
                } else {
                  vErrors.push(err61);
                }
                errors++;
              }
            }
          } else {
            const err62 = { instancePath: instancePath + "/tracking/" + i1, schemaPath: "#/definitions/tracking/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
            if (vErrors === null) {
              vErrors = [err62];
            } else {
              vErrors.push(err62);
            }
            errors++;
          }
        }
      } else {
        const err63 = { instancePath: instancePath + "/tracking", schemaPath: "#/definitions/tracking/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err63];
        } else {
          vErrors.push(err63);
        }
        errors++;
      }
    }
    if (data.parameters !== void 0) {
      let data60 = data.parameters;
      if (data60 && typeof data60 == "object" && !Array.isArray(data60)) {
        for (const key5 in data60) {
          if (typeof data60[key5] !== "string") {
            const err64 = { instancePath: instancePath + "/parameters/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/parameters/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err64];
            } else {
              vErrors.push(err64);
            }
            errors++;
          }
        }
      } else {
        const err65 = { instancePath: instancePath + "/parameters", schemaPath: "#/properties/parameters/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err65];
        } else {
          vErrors.push(err65);
        }
        errors++;
      }
    }
    if (data.descriptions !== void 0) {
      let data62 = data.descriptions;
      if (data62 && typeof data62 == "object" && !Array.isArray(data62)) {
        for (const key6 in data62) {
          if (typeof data62[key6] !== "string") {
            const err66 = { instancePath: instancePath + "/descriptions/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/descriptions/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err66];
            } else {
              vErrors.push(err66);
            }
            errors++;
          }
        }
      } else {
        const err67 = { instancePath: instancePath + "/descriptions", schemaPath: "#/properties/descriptions/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err67];
        } else {
          vErrors.push(err67);
        }
        errors++;
      }
    }
    if (data.fault !== void 0) {
      if (typeof data.fault !== "string") {
        const err68 = { instancePath: instancePath + "/fault", schemaPath: "#/properties/fault/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err68];
        } else {
          vErrors.push(err68);
        }
        errors++;
      }
    }
    if (data.source !== void 0) {
      if (typeof data.source !== "string") {
        const err69 = { instancePath: instancePath + "/source", schemaPath: "#/properties/source/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err69];
        } else {
          vErrors.push(err69);
        }
        errors++;
      }
    }
    if (data.root !== void 0) {
      if (typeof data.root !== "string") {
        const err70 = { instancePath: instancePath + "/root", schemaPath: "#/properties/root/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err70];
        } else {
          vErrors.push(err70);
        }
        errors++;
      }
    }
    if (data.fields !== void 0) {
      let data67 = data.fields;
      if (Array.isArray(data67)) {
        const len2 = data67.length;
        for (let i2 = 0; i2 < len2; i2++) {
          if (!validate15(data67[i2], { instancePath: instancePath + "/fields/" + i2, parentData: data67, parentDataProperty: i2, rootData })) {
            vErrors = vErrors === null ? validate15.errors : vErrors.concat(validate15.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err71 = { instancePath: instancePath + "/fields", schemaPath: "#/properties/fields/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err71];
        } else {
          vErrors.push(err71);
        }
        errors++;
      }
    }
    if (data.xslt !== void 0) {
      let data69 = data.xslt;
      if (Array.isArray(data69)) {
        const len3 = data69.length;
        for (let i3 = 0; i3 < len3; i3++) {
          if (!validate15(data69[i3], { instancePath: instancePath + "/xslt/" + i3, parentData: data69, parentDataProperty: i3, rootData })) {
            vErrors = vErrors === null ? validate15.errors : vErrors.concat(validate15.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err72 = { instancePath: instancePath + "/xslt", schemaPath: "#/properties/xslt/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err72];
        } else {
          vErrors.push(err72);
        }
        errors++;
      }
    }
    if (data.set !== void 0) {
      let data71 = data.set;
      if (Array.isArray(data71)) {
        const len4 = data71.length;
        for (let i4 = 0; i4 < len4; i4++) {
          let data72 = data71[i4];
          if (data72 && typeof data72 == "object" && !Array.isArray(data72)) {
            if (Object.keys(data72).length < 1) {
              const err73 = { instancePath: instancePath + "/set/" + i4, schemaPath: "#/properties/set/items/minProperties", keyword: "minProperties", params: { limit: 1 }, message: "must NOT have fewer than 1 properties" };
              if (vErrors === null) {
                vErrors = [err73];
              } else {
                vErrors.push(err73);
              }
              errors++;
            }
            for (const key7 in data72) {
              if (!(key7 === "type" || key7 === "description" || pattern0.test(key7))) {
                const err74 = { instancePath: instancePath + "/set/" + i4, schemaPath: "#/properties/set/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key7 }, message: "must NOT have additional properties" };
                if (vErrors === null) {
                  vErrors = [err74];
                } else {
                  vErrors.push(err74);
                }
                errors++;
              }
            }
            if (data72.type !== void 0) {
              if (typeof data72.type !== "string") {
                const err75 = { instancePath: instancePath + "/set/" + i4 + "/type", schemaPath: "#/properties/set/items/properties/type/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err75];
                } else {
                  vErrors.push(err75);
                }
                errors++;
              }
            }
            if (data72.description !== void 0) {
              if (typeof data72.description !== "string") {
                const err76 = { instancePath: instancePath + "/set/" + i4 + "/description", schemaPath: "#/properties/set/items/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err76];
                } else {
                  vErrors.push(err76);
                }
                errors++;
              }
            }
            for (const key8 in data72) {
              if (pattern0.test(key8)) {
                if (typeof data72[key8] !== "string") {
                  const err77 = { instancePath: instancePath + "/set/" + i4 + "/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/set/items/patternProperties/%5E%5C%24/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                  if (vErrors === null) {
                    vErrors = [err77];
                  } else {
                    vErrors.push(err77);
                  }
                  errors++;
                }
              }
            }
          } else {
            const err78 = { instancePath: instancePath + "/set/" + i4, schemaPath: "#/properties/set/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
            if (vErrors === null) {
              vErrors = [err78];
            } else {
              vErrors.push(err78);
            }
            errors++;
          }
        }
      } else {
        const err79 = { instancePath: instancePath + "/set", schemaPath: "#/properties/set/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err79];
        } else {
          vErrors.push(err79);
        }
        errors++;
      }
    }
    if (data.statements !== void 0) {
      let data76 = data.statements;
      if (Array.isArray(data76)) {
        const len5 = data76.length;
        for (let i5 = 0; i5 < len5; i5++) {
          let data77 = data76[i5];
          if (data77 && typeof data77 == "object" && !Array.isArray(data77)) {
            for (const key9 in data77) {
              if (!(key9 === "assign" || key9 === "append" || key9 === "remove" || key9 === "value" || key9 === "other")) {
                const err80 = { instancePath: instancePath + "/statements/" + i5, schemaPath: "#/properties/statements/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key9 }, message: "must NOT have additional properties" };
                if (vErrors === null) {
                  vErrors = [err80];
                } else {
                  vErrors.push(err80);
                }
                errors++;
              }
            }
            if (data77.assign !== void 0) {
              if (typeof data77.assign !== "string") {
                const err81 = { instancePath: instancePath + "/statements/" + i5 + "/assign", schemaPath: "#/properties/statements/items/properties/assign/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err81];
                } else {
                  vErrors.push(err81);
                }
                errors++;
              }
            }
            if (data77.append !== void 0) {
              if (typeof data77.append !== "string") {
                const err82 = { instancePath: instancePath + "/statements/" + i5 + "/append", schemaPath: "#/properties/statements/items/properties/append/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err82];
                } else {
                  vErrors.push(err82);
                }
                errors++;
              }
            }
            if (data77.remove !== void 0) {
              if (typeof data77.remove !== "string") {
                const err83 = { instancePath: instancePath + "/statements/" + i5 + "/remove", schemaPath: "#/properties/statements/items/properties/remove/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err83];
                } else {
                  vErrors.push(err83);
                }
                errors++;
              }
            }
            if (data77.value !== void 0) {
              if (typeof data77.value !== "string") {
                const err84 = { instancePath: instancePath + "/statements/" + i5 + "/value", schemaPath: "#/properties/statements/items/properties/value/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err84];
                } else {
                  vErrors.push(err84);
                }
                errors++;
              }
            }
            if (data77.other !== void 0) {
              let data82 = data77.other;
              if (!(data82 && typeof data82 == "object" && !Array.isArray(data82))) {
                const err85 = { instancePath: instancePath + "/statements/" + i5 + "/other", schemaPath: "#/properties/statements/items/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
                if (vErrors === null) {
                  vErrors = [err85];
                } else {
                  vErrors.push(err85);
                }
                errors++;
              }
            }
          } else {
            const err86 = { instancePath: instancePath + "/statements/" + i5, schemaPath: "#/properties/statements/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
            if (vErrors === null) {
              vErrors = [err86];
            } else {
              vErrors.push(err86);
            }
            errors++;
          }
        }
      } else {
        const err87 = { instancePath: instancePath + "/statements", schemaPath: "#/properties/statements/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err87];
        } else {
          vErrors.push(err87);
        }
        errors++;
      }
    }
    if (data.condition !== void 0) {
      if (typeof data.condition !== "string") {
        const err88 = { instancePath: instancePath + "/condition", schemaPath: "#/properties/condition/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err88];
        } else {
          vErrors.push(err88);
        }
        errors++;
      }
    }
    if (data.over !== void 0) {
      if (typeof data.over !== "string") {
        const err89 = { instancePath: instancePath + "/over", schemaPath: "#/properties/over/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err89];
        } else {
          vErrors.push(err89);
        }
        errors++;
      }
    }
    if (data.as !== void 0) {
      let data85 = data.as;
      if (typeof data85 === "string") {
        if (!pattern0.test(data85)) {
          const err90 = { instancePath: instancePath + "/as", schemaPath: "#/properties/as/pattern", keyword: "pattern", params: { pattern: "^\\$" }, message: 'must match pattern "^\\$"' };
          if (vErrors === null) {
            vErrors = [err90];
          } else {
            vErrors.push(err90);
          }
          errors++;
        }
      } else {
        const err91 = { instancePath: instancePath + "/as", schemaPath: "#/properties/as/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err91];
        } else {
          vErrors.push(err91);
        }
        errors++;
      }
    }
    if (data.seconds !== void 0) {
      if (typeof data.seconds !== "string") {
        const err92 = { instancePath: instancePath + "/seconds", schemaPath: "#/properties/seconds/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err92];
        } else {
          vErrors.push(err92);
        }
        errors++;
      }
    }
    if (data.message !== void 0) {
      if (typeof data.message !== "string") {
        const err93 = { instancePath: instancePath + "/message", schemaPath: "#/properties/message/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err93];
        } else {
          vErrors.push(err93);
        }
        errors++;
      }
    }
    if (data.code !== void 0) {
      if (typeof data.code !== "string") {
        const err94 = { instancePath: instancePath + "/code", schemaPath: "#/properties/code/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err94];
        } else {
          vErrors.push(err94);
        }
        errors++;
      }
    }
    if (data.reason !== void 0) {
      if (typeof data.reason !== "string") {
        const err95 = { instancePath: instancePath + "/reason", schemaPath: "#/properties/reason/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err95];
        } else {
          vErrors.push(err95);
        }
        errors++;
      }
    }
    if (data.details !== void 0) {
      if (typeof data.details !== "string") {
        const err96 = { instancePath: instancePath + "/details", schemaPath: "#/properties/details/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err96];
        } else {
          vErrors.push(err96);
        }
        errors++;
      }
    }
    if (data.unless !== void 0) {
      if (typeof data.unless !== "string") {
        const err97 = { instancePath: instancePath + "/unless", schemaPath: "#/properties/unless/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err97];
        } else {
          vErrors.push(err97);
        }
        errors++;
      }
    }
    if (data.from !== void 0) {
      if (typeof data.from !== "string") {
        const err98 = { instancePath: instancePath + "/from", schemaPath: "#/properties/from/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err98];
        } else {
          vErrors.push(err98);
        }
        errors++;
      }
    }
    if (data.to !== void 0) {
      if (typeof data.to !== "string") {
        const err99 = { instancePath: instancePath + "/to", schemaPath: "#/properties/to/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err99];
        } else {
          vErrors.push(err99);
        }
        errors++;
      }
    }
    if (data.cc !== void 0) {
      if (typeof data.cc !== "string") {
        const err100 = { instancePath: instancePath + "/cc", schemaPath: "#/properties/cc/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err100];
        } else {
          vErrors.push(err100);
        }
        errors++;
      }
    }
    if (data.bcc !== void 0) {
      if (typeof data.bcc !== "string") {
        const err101 = { instancePath: instancePath + "/bcc", schemaPath: "#/properties/bcc/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err101];
        } else {
          vErrors.push(err101);
        }
        errors++;
      }
    }
    if (data.subject !== void 0) {
      if (typeof data.subject !== "string") {
        const err102 = { instancePath: instancePath + "/subject", schemaPath: "#/properties/subject/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err102];
        } else {
          vErrors.push(err102);
        }
        errors++;
      }
    }
    if (data.body !== void 0) {
      if (typeof data.body !== "string") {
        const err103 = { instancePath: instancePath + "/body", schemaPath: "#/properties/body/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err103];
        } else {
          vErrors.push(err103);
        }
        errors++;
      }
    }
    if (data.function !== void 0) {
      if (typeof data.function !== "string") {
        const err104 = { instancePath: instancePath + "/function", schemaPath: "#/properties/function/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err104];
        } else {
          vErrors.push(err104);
        }
        errors++;
      }
    }
    if (data.inputs !== void 0) {
      let data99 = data.inputs;
      if (data99 && typeof data99 == "object" && !Array.isArray(data99)) {
        for (const key10 in data99) {
          if (typeof data99[key10] !== "string") {
            const err105 = { instancePath: instancePath + "/inputs/" + key10.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/inputs/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err105];
            } else {
              vErrors.push(err105);
            }
            errors++;
          }
        }
      } else {
        const err106 = { instancePath: instancePath + "/inputs", schemaPath: "#/properties/inputs/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err106];
        } else {
          vErrors.push(err106);
        }
        errors++;
      }
    }
    if (data.jq !== void 0) {
      let data101 = data.jq;
      if (data101 && typeof data101 == "object" && !Array.isArray(data101)) {
        for (const key11 in data101) {
          if (typeof data101[key11] !== "string") {
            const err107 = { instancePath: instancePath + "/jq/" + key11.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/jq/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err107];
            } else {
              vErrors.push(err107);
            }
            errors++;
          }
        }
      } else {
        const err108 = { instancePath: instancePath + "/jq", schemaPath: "#/properties/jq/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err108];
        } else {
          vErrors.push(err108);
        }
        errors++;
      }
    }
    if (data.texts !== void 0) {
      let data103 = data.texts;
      if (data103 && typeof data103 == "object" && !Array.isArray(data103)) {
        for (const key12 in data103) {
          if (typeof data103[key12] !== "string") {
            const err109 = { instancePath: instancePath + "/texts/" + key12.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/texts/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err109];
            } else {
              vErrors.push(err109);
            }
            errors++;
          }
        }
      } else {
        const err110 = { instancePath: instancePath + "/texts", schemaPath: "#/properties/texts/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err110];
        } else {
          vErrors.push(err110);
        }
        errors++;
      }
    }
    if (data.settings !== void 0) {
      let data105 = data.settings;
      if (data105 && typeof data105 == "object" && !Array.isArray(data105)) {
        for (const key13 in data105) {
          if (typeof data105[key13] !== "string") {
            const err111 = { instancePath: instancePath + "/settings/" + key13.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/settings/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err111];
            } else {
              vErrors.push(err111);
            }
            errors++;
          }
        }
      } else {
        const err112 = { instancePath: instancePath + "/settings", schemaPath: "#/properties/settings/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err112];
        } else {
          vErrors.push(err112);
        }
        errors++;
      }
    }
    if (data.request !== void 0) {
      let data107 = data.request;
      if (data107 && typeof data107 == "object" && !Array.isArray(data107)) {
        for (const key14 in data107) {
          if (typeof data107[key14] !== "string") {
            const err113 = { instancePath: instancePath + "/request/" + key14.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/request/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err113];
            } else {
              vErrors.push(err113);
            }
            errors++;
          }
        }
      } else {
        const err114 = { instancePath: instancePath + "/request", schemaPath: "#/properties/request/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err114];
        } else {
          vErrors.push(err114);
        }
        errors++;
      }
    }
    if (data.response !== void 0) {
      let data109 = data.response;
      if (data109 && typeof data109 == "object" && !Array.isArray(data109)) {
        for (const key15 in data109) {
          if (typeof data109[key15] !== "string") {
            const err115 = { instancePath: instancePath + "/response/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/response/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err115];
            } else {
              vErrors.push(err115);
            }
            errors++;
          }
        }
      } else {
        const err116 = { instancePath: instancePath + "/response", schemaPath: "#/properties/response/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err116];
        } else {
          vErrors.push(err116);
        }
        errors++;
      }
    }
    if (data.schema !== void 0) {
      let data111 = data.schema;
      if (typeof data111 === "string") {
        if (!pattern3.test(data111)) {
          const err117 = { instancePath: instancePath + "/schema", schemaPath: "#/properties/schema/pattern", keyword: "pattern", params: { pattern: "^[0-9a-f ]+$" }, message: 'must match pattern "^[0-9a-f ]+$"' };
          if (vErrors === null) {
            vErrors = [err117];
          } else {
            vErrors.push(err117);
          }
          errors++;
        }
      } else {
        const err118 = { instancePath: instancePath + "/schema", schemaPath: "#/properties/schema/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err118];
        } else {
          vErrors.push(err118);
        }
        errors++;
      }
    }
    if (data.samples !== void 0) {
      let data112 = data.samples;
      if (data112 && typeof data112 == "object" && !Array.isArray(data112)) {
        for (const key16 in data112) {
          if (typeof data112[key16] !== "string") {
            const err119 = { instancePath: instancePath + "/samples/" + key16.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/samples/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err119];
            } else {
              vErrors.push(err119);
            }
            errors++;
          }
        }
      } else {
        const err120 = { instancePath: instancePath + "/samples", schemaPath: "#/properties/samples/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err120];
        } else {
          vErrors.push(err120);
        }
        errors++;
      }
    }
    if (data.reads !== void 0) {
      let data114 = data.reads;
      if (data114 && typeof data114 == "object" && !Array.isArray(data114)) {
        for (const key17 in data114) {
          if (typeof data114[key17] !== "string") {
            const err121 = { instancePath: instancePath + "/reads/" + key17.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/reads/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err121];
            } else {
              vErrors.push(err121);
            }
            errors++;
          }
        }
      } else {
        const err122 = { instancePath: instancePath + "/reads", schemaPath: "#/properties/reads/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err122];
        } else {
          vErrors.push(err122);
        }
        errors++;
      }
    }
    if (data.namespaces !== void 0) {
      let data116 = data.namespaces;
      if (data116 && typeof data116 == "object" && !Array.isArray(data116)) {
        for (const key18 in data116) {
          if (typeof data116[key18] !== "string") {
            const err123 = { instancePath: instancePath + "/namespaces/" + key18.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/namespaces/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err123];
            } else {
              vErrors.push(err123);
            }
            errors++;
          }
        }
      } else {
        const err124 = { instancePath: instancePath + "/namespaces", schemaPath: "#/properties/namespaces/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err124];
        } else {
          vErrors.push(err124);
        }
        errors++;
      }
    }
    if (data.other !== void 0) {
      let data118 = data.other;
      if (!(data118 && typeof data118 == "object" && !Array.isArray(data118))) {
        const err125 = { instancePath: instancePath + "/other", schemaPath: "#/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err125];
        } else {
          vErrors.push(err125);
        }
        errors++;
      }
    }
    if (data.files !== void 0) {
      let data119 = data.files;
      if (data119 && typeof data119 == "object" && !Array.isArray(data119)) {
        for (const key19 in data119) {
          if (typeof data119[key19] !== "string") {
            const err126 = { instancePath: instancePath + "/files/" + key19.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/files/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err126];
            } else {
              vErrors.push(err126);
            }
            errors++;
          }
        }
      } else {
        const err127 = { instancePath: instancePath + "/files", schemaPath: "#/properties/files/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err127];
        } else {
          vErrors.push(err127);
        }
        errors++;
      }
    }
    if (data.steps !== void 0) {
      let data121 = data.steps;
      if (Array.isArray(data121)) {
        const len6 = data121.length;
        for (let i6 = 0; i6 < len6; i6++) {
          if (!wrapper1.validate(data121[i6], { instancePath: instancePath + "/steps/" + i6, parentData: data121, parentDataProperty: i6, rootData })) {
            vErrors = vErrors === null ? wrapper1.validate.errors : vErrors.concat(wrapper1.validate.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err128 = { instancePath: instancePath + "/steps", schemaPath: "#/properties/steps/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err128];
        } else {
          vErrors.push(err128);
        }
        errors++;
      }
    }
    if (data.branches !== void 0) {
      let data123 = data.branches;
      if (Array.isArray(data123)) {
        const len7 = data123.length;
        for (let i7 = 0; i7 < len7; i7++) {
          if (!wrapper2.validate(data123[i7], { instancePath: instancePath + "/branches/" + i7, parentData: data123, parentDataProperty: i7, rootData })) {
            vErrors = vErrors === null ? wrapper2.validate.errors : vErrors.concat(wrapper2.validate.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err129 = { instancePath: instancePath + "/branches", schemaPath: "#/properties/branches/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err129];
        } else {
          vErrors.push(err129);
        }
        errors++;
      }
    }
    if (data["on-fault"] !== void 0) {
      if (!validate18(data["on-fault"], { instancePath: instancePath + "/on-fault", parentData: data, parentDataProperty: "on-fault", rootData })) {
        vErrors = vErrors === null ? validate18.errors : vErrors.concat(validate18.errors);
        errors = vErrors.length;
      }
    }
  } else {
    const err130 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err130];
    } else {
      vErrors.push(err130);
    }
    errors++;
  }
  validate14.errors = vErrors;
  return errors === 0;
}
function validate13(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (!validate14(data, { instancePath, parentData, parentDataProperty, rootData })) {
    vErrors = vErrors === null ? validate14.errors : vErrors.concat(validate14.errors);
    errors = vErrors.length;
  }
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (data.trigger !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key0 in data) {
          const _errs3 = errors;
          const _errs4 = errors;
          let valid3 = false;
          const _errs5 = errors;
          if (!(key0 === "trigger" || key0 === "connection" || key0 === "adapter" || key0 === "calls" || key0 === "endpoint" || key0 === "operation" || key0 === "object" || key0 === "exchange" || key0 === "sql" || key0 === "request" || key0 === "response" || key0 === "samples" || key0 === "tracking" || key0 === "steps")) {
            const err0 = { instancePath, schemaPath: "#/dependencies/trigger/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.trigger.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key0 };
            if (vErrors === null) {
              vErrors = [err0];
            } else {
              vErrors.push(err0);
            }
            errors++;
          }
          var _valid0 = _errs5 === errors;
          valid3 = valid3 || _valid0;
          if (!valid3) {
            const _errs6 = errors;
            if (!(key0 === "name" || key0 === "description" || key0 === "inputs" || key0 === "jq" || key0 === "texts" || key0 === "settings" || key0 === "file-format" || key0 === "schema" || key0 === "reads" || key0 === "namespaces" || key0 === "other" || key0 === "files")) {
              const err1 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key0 };
              if (vErrors === null) {
                vErrors = [err1];
              } else {
                vErrors.push(err1);
              }
              errors++;
            }
            var _valid0 = _errs6 === errors;
            valid3 = valid3 || _valid0;
          }
          if (!valid3) {
            const err2 = { instancePath, schemaPath: "#/dependencies/trigger/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key0 };
            if (vErrors === null) {
              vErrors = [err2];
            } else {
              vErrors.push(err2);
            }
            errors++;
          } else {
            errors = _errs4;
            if (vErrors !== null) {
              if (_errs4) {
                vErrors.length = _errs4;
              } else {
                vErrors = null;
              }
            }
          }
          var valid2 = _errs3 === errors;
          if (!valid2) {
            const err3 = { instancePath, schemaPath: "#/dependencies/trigger/propertyNames", keyword: "propertyNames", params: { propertyName: key0 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err3];
            } else {
              vErrors.push(err3);
            }
            errors++;
          }
        }
      }
    }
    if (data.schedule !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key1 in data) {
          const _errs9 = errors;
          const _errs10 = errors;
          let valid6 = false;
          const _errs11 = errors;
          if (!(key1 === "schedule" || key1 === "parameters" || key1 === "descriptions")) {
            const err4 = { instancePath, schemaPath: "#/dependencies/schedule/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.schedule.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key1 };
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
          var _valid1 = _errs11 === errors;
          valid6 = valid6 || _valid1;
          if (!valid6) {
            const _errs12 = errors;
            if (!(key1 === "name" || key1 === "description" || key1 === "inputs" || key1 === "jq" || key1 === "texts" || key1 === "settings" || key1 === "file-format" || key1 === "schema" || key1 === "reads" || key1 === "namespaces" || key1 === "other" || key1 === "files")) {
              const err5 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key1 };
              if (vErrors === null) {
                vErrors = [err5];
              } else {
                vErrors.push(err5);
              }
              errors++;
            }
            var _valid1 = _errs12 === errors;
            valid6 = valid6 || _valid1;
          }
          if (!valid6) {
            const err6 = { instancePath, schemaPath: "#/dependencies/schedule/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key1 };
            if (vErrors === null) {
              vErrors = [err6];
            } else {
              vErrors.push(err6);
            }
            errors++;
          } else {
            errors = _errs10;
            if (vErrors !== null) {
              if (_errs10) {
                vErrors.length = _errs10;
              } else {
                vErrors = null;
              }
            }
          }
          var valid5 = _errs9 === errors;
          if (!valid5) {
            const err7 = { instancePath, schemaPath: "#/dependencies/schedule/propertyNames", keyword: "propertyNames", params: { propertyName: key1 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err7];
            } else {
              vErrors.push(err7);
            }
            errors++;
          }
        }
      }
    }
    if (data.subscribe !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key2 in data) {
          const _errs15 = errors;
          const _errs16 = errors;
          let valid9 = false;
          const _errs17 = errors;
          if (!(key2 === "subscribe" || key2 === "connection" || key2 === "adapter" || key2 === "calls" || key2 === "endpoint" || key2 === "operation" || key2 === "object" || key2 === "exchange" || key2 === "sql" || key2 === "request" || key2 === "response" || key2 === "samples")) {
            const err8 = { instancePath, schemaPath: "#/dependencies/subscribe/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.subscribe.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key2 };
            if (vErrors === null) {
              vErrors = [err8];
            } else {
              vErrors.push(err8);
            }
            errors++;
          }
          var _valid2 = _errs17 === errors;
          valid9 = valid9 || _valid2;
          if (!valid9) {
            const _errs18 = errors;
            if (!(key2 === "name" || key2 === "description" || key2 === "inputs" || key2 === "jq" || key2 === "texts" || key2 === "settings" || key2 === "file-format" || key2 === "schema" || key2 === "reads" || key2 === "namespaces" || key2 === "other" || key2 === "files")) {
              const err9 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key2 };
              if (vErrors === null) {
                vErrors = [err9];
              } else {
                vErrors.push(err9);
              }
              errors++;
            }
            var _valid2 = _errs18 === errors;
            valid9 = valid9 || _valid2;
          }
          if (!valid9) {
            const err10 = { instancePath, schemaPath: "#/dependencies/subscribe/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key2 };
            if (vErrors === null) {
              vErrors = [err10];
            } else {
              vErrors.push(err10);
            }
            errors++;
          } else {
            errors = _errs16;
            if (vErrors !== null) {
              if (_errs16) {
                vErrors.length = _errs16;
              } else {
                vErrors = null;
              }
            }
          }
          var valid8 = _errs15 === errors;
          if (!valid8) {
            const err11 = { instancePath, schemaPath: "#/dependencies/subscribe/propertyNames", keyword: "propertyNames", params: { propertyName: key2 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err11];
            } else {
              vErrors.push(err11);
            }
            errors++;
          }
        }
      }
    }
    if (data.pick !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        if (data.branches === void 0) {
          const err12 = { instancePath, schemaPath: "#/dependencies/pick/required", keyword: "required", params: { missingProperty: "branches" }, message: "must have required property 'branches'" };
          if (vErrors === null) {
            vErrors = [err12];
          } else {
            vErrors.push(err12);
          }
          errors++;
        }
        for (const key3 in data) {
          const _errs21 = errors;
          const _errs22 = errors;
          let valid12 = false;
          const _errs23 = errors;
          if (!(key3 === "pick" || key3 === "branches")) {
            const err13 = { instancePath, schemaPath: "#/dependencies/pick/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.pick.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key3 };
            if (vErrors === null) {
              vErrors = [err13];
            } else {
              vErrors.push(err13);
            }
            errors++;
          }
          var _valid3 = _errs23 === errors;
          valid12 = valid12 || _valid3;
          if (!valid12) {
            const _errs24 = errors;
            if (!(key3 === "name" || key3 === "description" || key3 === "inputs" || key3 === "jq" || key3 === "texts" || key3 === "settings" || key3 === "file-format" || key3 === "schema" || key3 === "reads" || key3 === "namespaces" || key3 === "other" || key3 === "files")) {
              const err14 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key3 };
              if (vErrors === null) {
                vErrors = [err14];
              } else {
                vErrors.push(err14);
              }
              errors++;
            }
            var _valid3 = _errs24 === errors;
            valid12 = valid12 || _valid3;
          }
          if (!valid12) {
            const err15 = { instancePath, schemaPath: "#/dependencies/pick/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key3 };
            if (vErrors === null) {
              vErrors = [err15];
            } else {
              vErrors.push(err15);
            }
            errors++;
          } else {
            errors = _errs22;
            if (vErrors !== null) {
              if (_errs22) {
                vErrors.length = _errs22;
              } else {
                vErrors = null;
              }
            }
          }
          var valid11 = _errs21 === errors;
          if (!valid11) {
            const err16 = { instancePath, schemaPath: "#/dependencies/pick/propertyNames", keyword: "propertyNames", params: { propertyName: key3 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err16];
            } else {
              vErrors.push(err16);
            }
            errors++;
          }
        }
        if (data.branches !== void 0) {
          let data0 = data.branches;
          if (Array.isArray(data0)) {
            if (data0.length < 1) {
              const err17 = { instancePath: instancePath + "/branches", schemaPath: "#/dependencies/pick/properties/branches/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items" };
              if (vErrors === null) {
                vErrors = [err17];
              } else {
                vErrors.push(err17);
              }
              errors++;
            }
            const len0 = data0.length;
            for (let i0 = 0; i0 < len0; i0++) {
              let data1 = data0[i0];
              if (!(data1 && typeof data1 == "object" && !Array.isArray(data1))) {
                const err18 = { instancePath: instancePath + "/branches/" + i0, schemaPath: "#/dependencies/pick/properties/branches/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
                if (vErrors === null) {
                  vErrors = [err18];
                } else {
                  vErrors.push(err18);
                }
                errors++;
              }
              const _errs30 = errors;
              let valid17 = false;
              const _errs31 = errors;
              if (data1 && typeof data1 == "object" && !Array.isArray(data1)) {
                if (data1.trigger === void 0) {
                  const err19 = { instancePath: instancePath + "/branches/" + i0, schemaPath: "#/dependencies/pick/properties/branches/items/anyOf/0/required", keyword: "required", params: { missingProperty: "trigger" }, message: "must have required property 'trigger'" };
                  if (vErrors === null) {
                    vErrors = [err19];
                  } else {
                    vErrors.push(err19);
                  }
                  errors++;
                }
              }
              var _valid4 = _errs31 === errors;
              valid17 = valid17 || _valid4;
              if (!valid17) {
                const err20 = { instancePath: instancePath + "/branches/" + i0, schemaPath: "#/dependencies/pick/properties/branches/items/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf" };
                if (vErrors === null) {
                  vErrors = [err20];
                } else {
                  vErrors.push(err20);
                }
                errors++;
              } else {
                errors = _errs30;
                if (vErrors !== null) {
                  if (_errs30) {
                    vErrors.length = _errs30;
                  } else {
                    vErrors = null;
                  }
                }
              }
            }
          } else {
            const err21 = { instancePath: instancePath + "/branches", schemaPath: "#/dependencies/pick/properties/branches/type", keyword: "type", params: { type: "array" }, message: "must be array" };
            if (vErrors === null) {
              vErrors = [err21];
            } else {
              vErrors.push(err21);
            }
            errors++;
          }
        }
      }
    }
    if (data.map !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key4 in data) {
          const _errs33 = errors;
          const _errs34 = errors;
          let valid19 = false;
          const _errs35 = errors;
          if (!(key4 === "map" || key4 === "fault" || key4 === "source" || key4 === "root" || key4 === "fields" || key4 === "xslt" || key4 === "undeclared")) {
            const err22 = { instancePath, schemaPath: "#/dependencies/map/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.map.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key4 };
            if (vErrors === null) {
              vErrors = [err22];
            } else {
              vErrors.push(err22);
            }
            errors++;
          }
          var _valid5 = _errs35 === errors;
          valid19 = valid19 || _valid5;
          if (!valid19) {
            const _errs36 = errors;
            if (!(key4 === "name" || key4 === "description" || key4 === "inputs" || key4 === "jq" || key4 === "texts" || key4 === "settings" || key4 === "file-format" || key4 === "schema" || key4 === "reads" || key4 === "namespaces" || key4 === "other" || key4 === "files")) {
              const err23 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key4 };
              if (vErrors === null) {
                vErrors = [err23];
              } else {
                vErrors.push(err23);
              }
              errors++;
            }
            var _valid5 = _errs36 === errors;
            valid19 = valid19 || _valid5;
          }
          if (!valid19) {
            const err24 = { instancePath, schemaPath: "#/dependencies/map/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key4 };
            if (vErrors === null) {
              vErrors = [err24];
            } else {
              vErrors.push(err24);
            }
            errors++;
          } else {
            errors = _errs34;
            if (vErrors !== null) {
              if (_errs34) {
                vErrors.length = _errs34;
              } else {
                vErrors = null;
              }
            }
          }
          var valid18 = _errs33 === errors;
          if (!valid18) {
            const err25 = { instancePath, schemaPath: "#/dependencies/map/propertyNames", keyword: "propertyNames", params: { propertyName: key4 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err25];
            } else {
              vErrors.push(err25);
            }
            errors++;
          }
        }
      }
    }
    if (data.invoke !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key5 in data) {
          const _errs39 = errors;
          const _errs40 = errors;
          let valid22 = false;
          const _errs41 = errors;
          if (!(key5 === "invoke" || key5 === "connection" || key5 === "adapter" || key5 === "calls" || key5 === "endpoint" || key5 === "operation" || key5 === "object" || key5 === "exchange" || key5 === "sql" || key5 === "request" || key5 === "response" || key5 === "samples")) {
            const err26 = { instancePath, schemaPath: "#/dependencies/invoke/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.invoke.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key5 };
            if (vErrors === null) {
              vErrors = [err26];
            } else {
              vErrors.push(err26);
            }
            errors++;
          }
          var _valid6 = _errs41 === errors;
          valid22 = valid22 || _valid6;
          if (!valid22) {
            const _errs42 = errors;
            if (!(key5 === "name" || key5 === "description" || key5 === "inputs" || key5 === "jq" || key5 === "texts" || key5 === "settings" || key5 === "file-format" || key5 === "schema" || key5 === "reads" || key5 === "namespaces" || key5 === "other" || key5 === "files")) {
              const err27 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key5 };
              if (vErrors === null) {
                vErrors = [err27];
              } else {
                vErrors.push(err27);
              }
              errors++;
            }
            var _valid6 = _errs42 === errors;
            valid22 = valid22 || _valid6;
          }
          if (!valid22) {
            const err28 = { instancePath, schemaPath: "#/dependencies/invoke/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key5 };
            if (vErrors === null) {
              vErrors = [err28];
            } else {
              vErrors.push(err28);
            }
            errors++;
          } else {
            errors = _errs40;
            if (vErrors !== null) {
              if (_errs40) {
                vErrors.length = _errs40;
              } else {
                vErrors = null;
              }
            }
          }
          var valid21 = _errs39 === errors;
          if (!valid21) {
            const err29 = { instancePath, schemaPath: "#/dependencies/invoke/propertyNames", keyword: "propertyNames", params: { propertyName: key5 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err29];
            } else {
              vErrors.push(err29);
            }
            errors++;
          }
        }
      }
    }
    if (data.publish !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key6 in data) {
          const _errs45 = errors;
          const _errs46 = errors;
          let valid25 = false;
          const _errs47 = errors;
          if (!(key6 === "publish" || key6 === "connection" || key6 === "adapter" || key6 === "calls" || key6 === "endpoint" || key6 === "operation" || key6 === "object" || key6 === "exchange" || key6 === "sql" || key6 === "request" || key6 === "response" || key6 === "samples")) {
            const err30 = { instancePath, schemaPath: "#/dependencies/publish/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.publish.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key6 };
            if (vErrors === null) {
              vErrors = [err30];
            } else {
              vErrors.push(err30);
            }
            errors++;
          }
          var _valid7 = _errs47 === errors;
          valid25 = valid25 || _valid7;
          if (!valid25) {
            const _errs48 = errors;
            if (!(key6 === "name" || key6 === "description" || key6 === "inputs" || key6 === "jq" || key6 === "texts" || key6 === "settings" || key6 === "file-format" || key6 === "schema" || key6 === "reads" || key6 === "namespaces" || key6 === "other" || key6 === "files")) {
              const err31 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key6 };
              if (vErrors === null) {
                vErrors = [err31];
              } else {
                vErrors.push(err31);
              }
              errors++;
            }
            var _valid7 = _errs48 === errors;
            valid25 = valid25 || _valid7;
          }
          if (!valid25) {
            const err32 = { instancePath, schemaPath: "#/dependencies/publish/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key6 };
            if (vErrors === null) {
              vErrors = [err32];
            } else {
              vErrors.push(err32);
            }
            errors++;
          } else {
            errors = _errs46;
            if (vErrors !== null) {
              if (_errs46) {
                vErrors.length = _errs46;
              } else {
                vErrors = null;
              }
            }
          }
          var valid24 = _errs45 === errors;
          if (!valid24) {
            const err33 = { instancePath, schemaPath: "#/dependencies/publish/propertyNames", keyword: "propertyNames", params: { propertyName: key6 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err33];
            } else {
              vErrors.push(err33);
            }
            errors++;
          }
        }
      }
    }
    if (data.reply !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key7 in data) {
          const _errs51 = errors;
          const _errs52 = errors;
          let valid28 = false;
          const _errs53 = errors;
          if (!(key7 === "reply")) {
            const err34 = { instancePath, schemaPath: "#/dependencies/reply/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.reply.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key7 };
            if (vErrors === null) {
              vErrors = [err34];
            } else {
              vErrors.push(err34);
            }
            errors++;
          }
          var _valid8 = _errs53 === errors;
          valid28 = valid28 || _valid8;
          if (!valid28) {
            const _errs54 = errors;
            if (!(key7 === "name" || key7 === "description" || key7 === "inputs" || key7 === "jq" || key7 === "texts" || key7 === "settings" || key7 === "file-format" || key7 === "schema" || key7 === "reads" || key7 === "namespaces" || key7 === "other" || key7 === "files")) {
              const err35 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key7 };
              if (vErrors === null) {
                vErrors = [err35];
              } else {
                vErrors.push(err35);
              }
              errors++;
            }
            var _valid8 = _errs54 === errors;
            valid28 = valid28 || _valid8;
          }
          if (!valid28) {
            const err36 = { instancePath, schemaPath: "#/dependencies/reply/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key7 };
            if (vErrors === null) {
              vErrors = [err36];
            } else {
              vErrors.push(err36);
            }
            errors++;
          } else {
            errors = _errs52;
            if (vErrors !== null) {
              if (_errs52) {
                vErrors.length = _errs52;
              } else {
                vErrors = null;
              }
            }
          }
          var valid27 = _errs51 === errors;
          if (!valid27) {
            const err37 = { instancePath, schemaPath: "#/dependencies/reply/propertyNames", keyword: "propertyNames", params: { propertyName: key7 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err37];
            } else {
              vErrors.push(err37);
            }
            errors++;
          }
        }
      }
    }
    if (data["fault-return"] !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key8 in data) {
          const _errs57 = errors;
          const _errs58 = errors;
          let valid31 = false;
          const _errs59 = errors;
          if (!(key8 === "fault-return" || key8 === "fault")) {
            const err38 = { instancePath, schemaPath: "#/dependencies/fault-return/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies["fault-return"].propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key8 };
            if (vErrors === null) {
              vErrors = [err38];
            } else {
              vErrors.push(err38);
            }
            errors++;
          }
          var _valid9 = _errs59 === errors;
          valid31 = valid31 || _valid9;
          if (!valid31) {
            const _errs60 = errors;
            if (!(key8 === "name" || key8 === "description" || key8 === "inputs" || key8 === "jq" || key8 === "texts" || key8 === "settings" || key8 === "file-format" || key8 === "schema" || key8 === "reads" || key8 === "namespaces" || key8 === "other" || key8 === "files")) {
              const err39 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key8 };
              if (vErrors === null) {
                vErrors = [err39];
              } else {
                vErrors.push(err39);
              }
              errors++;
            }
            var _valid9 = _errs60 === errors;
            valid31 = valid31 || _valid9;
          }
          if (!valid31) {
            const err40 = { instancePath, schemaPath: "#/dependencies/fault-return/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key8 };
            if (vErrors === null) {
              vErrors = [err40];
            } else {
              vErrors.push(err40);
            }
            errors++;
          } else {
            errors = _errs58;
            if (vErrors !== null) {
              if (_errs58) {
                vErrors.length = _errs58;
              } else {
                vErrors = null;
              }
            }
          }
          var valid30 = _errs57 === errors;
          if (!valid30) {
            const err41 = { instancePath, schemaPath: "#/dependencies/fault-return/propertyNames", keyword: "propertyNames", params: { propertyName: key8 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err41];
            } else {
              vErrors.push(err41);
            }
            errors++;
          }
        }
      }
    }
    if (data.stop !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key9 in data) {
          const _errs63 = errors;
          const _errs64 = errors;
          let valid34 = false;
          const _errs65 = errors;
          if (!(key9 === "stop")) {
            const err42 = { instancePath, schemaPath: "#/dependencies/stop/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.stop.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key9 };
            if (vErrors === null) {
              vErrors = [err42];
            } else {
              vErrors.push(err42);
            }
            errors++;
          }
          var _valid10 = _errs65 === errors;
          valid34 = valid34 || _valid10;
          if (!valid34) {
            const _errs66 = errors;
            if (!(key9 === "name" || key9 === "description" || key9 === "inputs" || key9 === "jq" || key9 === "texts" || key9 === "settings" || key9 === "file-format" || key9 === "schema" || key9 === "reads" || key9 === "namespaces" || key9 === "other" || key9 === "files")) {
              const err43 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key9 };
              if (vErrors === null) {
                vErrors = [err43];
              } else {
                vErrors.push(err43);
              }
              errors++;
            }
            var _valid10 = _errs66 === errors;
            valid34 = valid34 || _valid10;
          }
          if (!valid34) {
            const err44 = { instancePath, schemaPath: "#/dependencies/stop/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key9 };
            if (vErrors === null) {
              vErrors = [err44];
            } else {
              vErrors.push(err44);
            }
            errors++;
          } else {
            errors = _errs64;
            if (vErrors !== null) {
              if (_errs64) {
                vErrors.length = _errs64;
              } else {
                vErrors = null;
              }
            }
          }
          var valid33 = _errs63 === errors;
          if (!valid33) {
            const err45 = { instancePath, schemaPath: "#/dependencies/stop/propertyNames", keyword: "propertyNames", params: { propertyName: key9 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err45];
            } else {
              vErrors.push(err45);
            }
            errors++;
          }
        }
      }
    }
    if (data.rethrow !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key10 in data) {
          const _errs69 = errors;
          const _errs70 = errors;
          let valid37 = false;
          const _errs71 = errors;
          if (!(key10 === "rethrow")) {
            const err46 = { instancePath, schemaPath: "#/dependencies/rethrow/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.rethrow.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key10 };
            if (vErrors === null) {
              vErrors = [err46];
            } else {
              vErrors.push(err46);
            }
            errors++;
          }
          var _valid11 = _errs71 === errors;
          valid37 = valid37 || _valid11;
          if (!valid37) {
            const _errs72 = errors;
            if (!(key10 === "name" || key10 === "description" || key10 === "inputs" || key10 === "jq" || key10 === "texts" || key10 === "settings" || key10 === "file-format" || key10 === "schema" || key10 === "reads" || key10 === "namespaces" || key10 === "other" || key10 === "files")) {
              const err47 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key10 };
              if (vErrors === null) {
                vErrors = [err47];
              } else {
                vErrors.push(err47);
              }
              errors++;
            }
            var _valid11 = _errs72 === errors;
            valid37 = valid37 || _valid11;
          }
          if (!valid37) {
            const err48 = { instancePath, schemaPath: "#/dependencies/rethrow/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key10 };
            if (vErrors === null) {
              vErrors = [err48];
            } else {
              vErrors.push(err48);
            }
            errors++;
          } else {
            errors = _errs70;
            if (vErrors !== null) {
              if (_errs70) {
                vErrors.length = _errs70;
              } else {
                vErrors = null;
              }
            }
          }
          var valid36 = _errs69 === errors;
          if (!valid36) {
            const err49 = { instancePath, schemaPath: "#/dependencies/rethrow/propertyNames", keyword: "propertyNames", params: { propertyName: key10 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err49];
            } else {
              vErrors.push(err49);
            }
            errors++;
          }
        }
      }
    }
    if (data.throw !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key11 in data) {
          const _errs75 = errors;
          const _errs76 = errors;
          let valid40 = false;
          const _errs77 = errors;
          if (!(key11 === "throw" || key11 === "code" || key11 === "reason" || key11 === "details" || key11 === "unless")) {
            const err50 = { instancePath, schemaPath: "#/dependencies/throw/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.throw.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key11 };
            if (vErrors === null) {
              vErrors = [err50];
            } else {
              vErrors.push(err50);
            }
            errors++;
          }
          var _valid12 = _errs77 === errors;
          valid40 = valid40 || _valid12;
          if (!valid40) {
            const _errs78 = errors;
            if (!(key11 === "name" || key11 === "description" || key11 === "inputs" || key11 === "jq" || key11 === "texts" || key11 === "settings" || key11 === "file-format" || key11 === "schema" || key11 === "reads" || key11 === "namespaces" || key11 === "other" || key11 === "files")) {
              const err51 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key11 };
              if (vErrors === null) {
                vErrors = [err51];
              } else {
                vErrors.push(err51);
              }
              errors++;
            }
            var _valid12 = _errs78 === errors;
            valid40 = valid40 || _valid12;
          }
          if (!valid40) {
            const err52 = { instancePath, schemaPath: "#/dependencies/throw/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key11 };
            if (vErrors === null) {
              vErrors = [err52];
            } else {
              vErrors.push(err52);
            }
            errors++;
          } else {
            errors = _errs76;
            if (vErrors !== null) {
              if (_errs76) {
                vErrors.length = _errs76;
              } else {
                vErrors = null;
              }
            }
          }
          var valid39 = _errs75 === errors;
          if (!valid39) {
            const err53 = { instancePath, schemaPath: "#/dependencies/throw/propertyNames", keyword: "propertyNames", params: { propertyName: key11 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err53];
            } else {
              vErrors.push(err53);
            }
            errors++;
          }
        }
      }
    }
    if (data.assign !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key12 in data) {
          const _errs81 = errors;
          const _errs82 = errors;
          let valid43 = false;
          const _errs83 = errors;
          if (!(key12 === "assign" || key12 === "set")) {
            const err54 = { instancePath, schemaPath: "#/dependencies/assign/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.assign.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key12 };
            if (vErrors === null) {
              vErrors = [err54];
            } else {
              vErrors.push(err54);
            }
            errors++;
          }
          var _valid13 = _errs83 === errors;
          valid43 = valid43 || _valid13;
          if (!valid43) {
            const _errs84 = errors;
            if (!(key12 === "name" || key12 === "description" || key12 === "inputs" || key12 === "jq" || key12 === "texts" || key12 === "settings" || key12 === "file-format" || key12 === "schema" || key12 === "reads" || key12 === "namespaces" || key12 === "other" || key12 === "files")) {
              const err55 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key12 };
              if (vErrors === null) {
                vErrors = [err55];
              } else {
                vErrors.push(err55);
              }
              errors++;
            }
            var _valid13 = _errs84 === errors;
            valid43 = valid43 || _valid13;
          }
          if (!valid43) {
            const err56 = { instancePath, schemaPath: "#/dependencies/assign/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key12 };
            if (vErrors === null) {
              vErrors = [err56];
            } else {
              vErrors.push(err56);
            }
            errors++;
          } else {
            errors = _errs82;
            if (vErrors !== null) {
              if (_errs82) {
                vErrors.length = _errs82;
              } else {
                vErrors = null;
              }
            }
          }
          var valid42 = _errs81 === errors;
          if (!valid42) {
            const err57 = { instancePath, schemaPath: "#/dependencies/assign/propertyNames", keyword: "propertyNames", params: { propertyName: key12 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err57];
            } else {
              vErrors.push(err57);
            }
            errors++;
          }
        }
      }
    }
    if (data.stitch !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key13 in data) {
          const _errs87 = errors;
          const _errs88 = errors;
          let valid46 = false;
          const _errs89 = errors;
          if (!(key13 === "stitch" || key13 === "statements")) {
            const err58 = { instancePath, schemaPath: "#/dependencies/stitch/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.stitch.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key13 };
            if (vErrors === null) {
              vErrors = [err58];
            } else {
              vErrors.push(err58);
            }
            errors++;
          }
          var _valid14 = _errs89 === errors;
          valid46 = valid46 || _valid14;
          if (!valid46) {
            const _errs90 = errors;
            if (!(key13 === "name" || key13 === "description" || key13 === "inputs" || key13 === "jq" || key13 === "texts" || key13 === "settings" || key13 === "file-format" || key13 === "schema" || key13 === "reads" || key13 === "namespaces" || key13 === "other" || key13 === "files")) {
              const err59 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key13 };
              if (vErrors === null) {
                vErrors = [err59];
              } else {
                vErrors.push(err59);
              }
              errors++;
            }
            var _valid14 = _errs90 === errors;
            valid46 = valid46 || _valid14;
          }
          if (!valid46) {
            const err60 = { instancePath, schemaPath: "#/dependencies/stitch/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key13 };
            if (vErrors === null) {
              vErrors = [err60];
            } else {
              vErrors.push(err60);
            }
            errors++;
          } else {
            errors = _errs88;
            if (vErrors !== null) {
              if (_errs88) {
                vErrors.length = _errs88;
              } else {
                vErrors = null;
              }
            }
          }
          var valid45 = _errs87 === errors;
          if (!valid45) {
            const err61 = { instancePath, schemaPath: "#/dependencies/stitch/propertyNames", keyword: "propertyNames", params: { propertyName: key13 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err61];
            } else {
              vErrors.push(err61);
            }
            errors++;
          }
        }
      }
    }
    if (data.switch !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        if (data.branches === void 0) {
          const err62 = { instancePath, schemaPath: "#/dependencies/switch/required", keyword: "required", params: { missingProperty: "branches" }, message: "must have required property 'branches'" };
          if (vErrors === null) {
            vErrors = [err62];
          } else {
            vErrors.push(err62);
          }
          errors++;
        }
        for (const key14 in data) {
          const _errs93 = errors;
          const _errs94 = errors;
          let valid49 = false;
          const _errs95 = errors;
          if (!(key14 === "switch" || key14 === "branches")) {
            const err63 = { instancePath, schemaPath: "#/dependencies/switch/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.switch.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key14 };
            if (vErrors === null) {
              vErrors = [err63];
            } else {
              vErrors.push(err63);
            }
            errors++;
          }
          var _valid15 = _errs95 === errors;
          valid49 = valid49 || _valid15;
          if (!valid49) {
            const _errs96 = errors;
            if (!(key14 === "name" || key14 === "description" || key14 === "inputs" || key14 === "jq" || key14 === "texts" || key14 === "settings" || key14 === "file-format" || key14 === "schema" || key14 === "reads" || key14 === "namespaces" || key14 === "other" || key14 === "files")) {
              const err64 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key14 };
              if (vErrors === null) {
                vErrors = [err64];
              } else {
                vErrors.push(err64);
              }
              errors++;
            }
            var _valid15 = _errs96 === errors;
            valid49 = valid49 || _valid15;
          }
          if (!valid49) {
            const err65 = { instancePath, schemaPath: "#/dependencies/switch/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key14 };
            if (vErrors === null) {
              vErrors = [err65];
            } else {
              vErrors.push(err65);
            }
            errors++;
          } else {
            errors = _errs94;
            if (vErrors !== null) {
              if (_errs94) {
                vErrors.length = _errs94;
              } else {
                vErrors = null;
              }
            }
          }
          var valid48 = _errs93 === errors;
          if (!valid48) {
            const err66 = { instancePath, schemaPath: "#/dependencies/switch/propertyNames", keyword: "propertyNames", params: { propertyName: key14 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err66];
            } else {
              vErrors.push(err66);
            }
            errors++;
          }
        }
        if (data.branches !== void 0) {
          let data2 = data.branches;
          if (Array.isArray(data2)) {
            if (data2.length < 1) {
              const err67 = { instancePath: instancePath + "/branches", schemaPath: "#/dependencies/switch/properties/branches/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items" };
              if (vErrors === null) {
                vErrors = [err67];
              } else {
                vErrors.push(err67);
              }
              errors++;
            }
            const len1 = data2.length;
            for (let i1 = 0; i1 < len1; i1++) {
              let data3 = data2[i1];
              if (!(data3 && typeof data3 == "object" && !Array.isArray(data3))) {
                const err68 = { instancePath: instancePath + "/branches/" + i1, schemaPath: "#/dependencies/switch/properties/branches/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
                if (vErrors === null) {
                  vErrors = [err68];
                } else {
                  vErrors.push(err68);
                }
                errors++;
              }
              const _errs102 = errors;
              let valid54 = false;
              const _errs103 = errors;
              if (data3 && typeof data3 == "object" && !Array.isArray(data3)) {
                if (data3.when === void 0) {
                  const err69 = { instancePath: instancePath + "/branches/" + i1, schemaPath: "#/dependencies/switch/properties/branches/items/anyOf/0/required", keyword: "required", params: { missingProperty: "when" }, message: "must have required property 'when'" };
                  if (vErrors === null) {
                    vErrors = [err69];
                  } else {
                    vErrors.push(err69);
                  }
                  errors++;
                }
              }
              var _valid16 = _errs103 === errors;
              valid54 = valid54 || _valid16;
              if (!valid54) {
                const _errs104 = errors;
                if (data3 && typeof data3 == "object" && !Array.isArray(data3)) {
                  if (data3.otherwise === void 0) {
                    const err70 = { instancePath: instancePath + "/branches/" + i1, schemaPath: "#/dependencies/switch/properties/branches/items/anyOf/1/required", keyword: "required", params: { missingProperty: "otherwise" }, message: "must have required property 'otherwise'" };
                    if (vErrors === null) {
                      vErrors = [err70];
                    } else {
                      vErrors.push(err70);
                    }
                    errors++;
                  }
                }
                var _valid16 = _errs104 === errors;
                valid54 = valid54 || _valid16;
              }
              if (!valid54) {
                const err71 = { instancePath: instancePath + "/branches/" + i1, schemaPath: "#/dependencies/switch/properties/branches/items/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf" };
                if (vErrors === null) {
                  vErrors = [err71];
                } else {
                  vErrors.push(err71);
                }
                errors++;
              } else {
                errors = _errs102;
                if (vErrors !== null) {
                  if (_errs102) {
                    vErrors.length = _errs102;
                  } else {
                    vErrors = null;
                  }
                }
              }
            }
          } else {
            const err72 = { instancePath: instancePath + "/branches", schemaPath: "#/dependencies/switch/properties/branches/type", keyword: "type", params: { type: "array" }, message: "must be array" };
            if (vErrors === null) {
              vErrors = [err72];
            } else {
              vErrors.push(err72);
            }
            errors++;
          }
        }
      }
    }
    if (data["for-each"] !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key15 in data) {
          const _errs106 = errors;
          const _errs107 = errors;
          let valid56 = false;
          const _errs108 = errors;
          if (!(key15 === "for-each" || key15 === "over" || key15 === "as" || key15 === "steps")) {
            const err73 = { instancePath, schemaPath: "#/dependencies/for-each/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies["for-each"].propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key15 };
            if (vErrors === null) {
              vErrors = [err73];
            } else {
              vErrors.push(err73);
            }
            errors++;
          }
          var _valid17 = _errs108 === errors;
          valid56 = valid56 || _valid17;
          if (!valid56) {
            const _errs109 = errors;
            if (!(key15 === "name" || key15 === "description" || key15 === "inputs" || key15 === "jq" || key15 === "texts" || key15 === "settings" || key15 === "file-format" || key15 === "schema" || key15 === "reads" || key15 === "namespaces" || key15 === "other" || key15 === "files")) {
              const err74 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key15 };
              if (vErrors === null) {
                vErrors = [err74];
              } else {
                vErrors.push(err74);
              }
              errors++;
            }
            var _valid17 = _errs109 === errors;
            valid56 = valid56 || _valid17;
          }
          if (!valid56) {
            const err75 = { instancePath, schemaPath: "#/dependencies/for-each/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key15 };
            if (vErrors === null) {
              vErrors = [err75];
            } else {
              vErrors.push(err75);
            }
            errors++;
          } else {
            errors = _errs107;
            if (vErrors !== null) {
              if (_errs107) {
                vErrors.length = _errs107;
              } else {
                vErrors = null;
              }
            }
          }
          var valid55 = _errs106 === errors;
          if (!valid55) {
            const err76 = { instancePath, schemaPath: "#/dependencies/for-each/propertyNames", keyword: "propertyNames", params: { propertyName: key15 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err76];
            } else {
              vErrors.push(err76);
            }
            errors++;
          }
        }
      }
    }
    if (data.while !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key16 in data) {
          const _errs112 = errors;
          const _errs113 = errors;
          let valid59 = false;
          const _errs114 = errors;
          if (!(key16 === "while" || key16 === "condition" || key16 === "steps")) {
            const err77 = { instancePath, schemaPath: "#/dependencies/while/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.while.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key16 };
            if (vErrors === null) {
              vErrors = [err77];
            } else {
              vErrors.push(err77);
            }
            errors++;
          }
          var _valid18 = _errs114 === errors;
          valid59 = valid59 || _valid18;
          if (!valid59) {
            const _errs115 = errors;
            if (!(key16 === "name" || key16 === "description" || key16 === "inputs" || key16 === "jq" || key16 === "texts" || key16 === "settings" || key16 === "file-format" || key16 === "schema" || key16 === "reads" || key16 === "namespaces" || key16 === "other" || key16 === "files")) {
              const err78 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key16 };
              if (vErrors === null) {
                vErrors = [err78];
              } else {
                vErrors.push(err78);
              }
              errors++;
            }
            var _valid18 = _errs115 === errors;
            valid59 = valid59 || _valid18;
          }
          if (!valid59) {
            const err79 = { instancePath, schemaPath: "#/dependencies/while/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key16 };
            if (vErrors === null) {
              vErrors = [err79];
            } else {
              vErrors.push(err79);
            }
            errors++;
          } else {
            errors = _errs113;
            if (vErrors !== null) {
              if (_errs113) {
                vErrors.length = _errs113;
              } else {
                vErrors = null;
              }
            }
          }
          var valid58 = _errs112 === errors;
          if (!valid58) {
            const err80 = { instancePath, schemaPath: "#/dependencies/while/propertyNames", keyword: "propertyNames", params: { propertyName: key16 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err80];
            } else {
              vErrors.push(err80);
            }
            errors++;
          }
        }
      }
    }
    if (data.parallel !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        if (data.branches === void 0) {
          const err81 = { instancePath, schemaPath: "#/dependencies/parallel/required", keyword: "required", params: { missingProperty: "branches" }, message: "must have required property 'branches'" };
          if (vErrors === null) {
            vErrors = [err81];
          } else {
            vErrors.push(err81);
          }
          errors++;
        }
        for (const key17 in data) {
          const _errs118 = errors;
          const _errs119 = errors;
          let valid62 = false;
          const _errs120 = errors;
          if (!(key17 === "parallel" || key17 === "branches")) {
            const err82 = { instancePath, schemaPath: "#/dependencies/parallel/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.parallel.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key17 };
            if (vErrors === null) {
              vErrors = [err82];
            } else {
              vErrors.push(err82);
            }
            errors++;
          }
          var _valid19 = _errs120 === errors;
          valid62 = valid62 || _valid19;
          if (!valid62) {
            const _errs121 = errors;
            if (!(key17 === "name" || key17 === "description" || key17 === "inputs" || key17 === "jq" || key17 === "texts" || key17 === "settings" || key17 === "file-format" || key17 === "schema" || key17 === "reads" || key17 === "namespaces" || key17 === "other" || key17 === "files")) {
              const err83 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key17 };
              if (vErrors === null) {
                vErrors = [err83];
              } else {
                vErrors.push(err83);
              }
              errors++;
            }
            var _valid19 = _errs121 === errors;
            valid62 = valid62 || _valid19;
          }
          if (!valid62) {
            const err84 = { instancePath, schemaPath: "#/dependencies/parallel/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key17 };
            if (vErrors === null) {
              vErrors = [err84];
            } else {
              vErrors.push(err84);
            }
            errors++;
          } else {
            errors = _errs119;
            if (vErrors !== null) {
              if (_errs119) {
                vErrors.length = _errs119;
              } else {
                vErrors = null;
              }
            }
          }
          var valid61 = _errs118 === errors;
          if (!valid61) {
            const err85 = { instancePath, schemaPath: "#/dependencies/parallel/propertyNames", keyword: "propertyNames", params: { propertyName: key17 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err85];
            } else {
              vErrors.push(err85);
            }
            errors++;
          }
        }
        if (data.branches !== void 0) {
          let data4 = data.branches;
          if (Array.isArray(data4)) {
            if (data4.length < 1) {
              const err86 = { instancePath: instancePath + "/branches", schemaPath: "#/dependencies/parallel/properties/branches/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items" };
              if (vErrors === null) {
                vErrors = [err86];
              } else {
                vErrors.push(err86);
              }
              errors++;
            }
            const len2 = data4.length;
            for (let i2 = 0; i2 < len2; i2++) {
              let data5 = data4[i2];
              if (!(data5 && typeof data5 == "object" && !Array.isArray(data5))) {
                const err87 = { instancePath: instancePath + "/branches/" + i2, schemaPath: "#/dependencies/parallel/properties/branches/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
                if (vErrors === null) {
                  vErrors = [err87];
                } else {
                  vErrors.push(err87);
                }
                errors++;
              }
              const _errs127 = errors;
              let valid67 = false;
              const _errs128 = errors;
              if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
                if (data5.branch === void 0) {
                  const err88 = { instancePath: instancePath + "/branches/" + i2, schemaPath: "#/dependencies/parallel/properties/branches/items/anyOf/0/required", keyword: "required", params: { missingProperty: "branch" }, message: "must have required property 'branch'" };
                  if (vErrors === null) {
                    vErrors = [err88];
                  } else {
                    vErrors.push(err88);
                  }
                  errors++;
                }
              }
              var _valid20 = _errs128 === errors;
              valid67 = valid67 || _valid20;
              if (!valid67) {
                const err89 = { instancePath: instancePath + "/branches/" + i2, schemaPath: "#/dependencies/parallel/properties/branches/items/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf" };
                if (vErrors === null) {
                  vErrors = [err89];
                } else {
                  vErrors.push(err89);
                }
                errors++;
              } else {
                errors = _errs127;
                if (vErrors !== null) {
                  if (_errs127) {
                    vErrors.length = _errs127;
                  } else {
                    vErrors = null;
                  }
                }
              }
            }
          } else {
            const err90 = { instancePath: instancePath + "/branches", schemaPath: "#/dependencies/parallel/properties/branches/type", keyword: "type", params: { type: "array" }, message: "must be array" };
            if (vErrors === null) {
              vErrors = [err90];
            } else {
              vErrors.push(err90);
            }
            errors++;
          }
        }
      }
    }
    if (data.scope !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key18 in data) {
          const _errs130 = errors;
          const _errs131 = errors;
          let valid69 = false;
          const _errs132 = errors;
          if (!(key18 === "scope" || key18 === "steps" || key18 === "on-fault")) {
            const err91 = { instancePath, schemaPath: "#/dependencies/scope/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.scope.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key18 };
            if (vErrors === null) {
              vErrors = [err91];
            } else {
              vErrors.push(err91);
            }
            errors++;
          }
          var _valid21 = _errs132 === errors;
          valid69 = valid69 || _valid21;
          if (!valid69) {
            const _errs133 = errors;
            if (!(key18 === "name" || key18 === "description" || key18 === "inputs" || key18 === "jq" || key18 === "texts" || key18 === "settings" || key18 === "file-format" || key18 === "schema" || key18 === "reads" || key18 === "namespaces" || key18 === "other" || key18 === "files")) {
              const err92 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key18 };
              if (vErrors === null) {
                vErrors = [err92];
              } else {
                vErrors.push(err92);
              }
              errors++;
            }
            var _valid21 = _errs133 === errors;
            valid69 = valid69 || _valid21;
          }
          if (!valid69) {
            const err93 = { instancePath, schemaPath: "#/dependencies/scope/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key18 };
            if (vErrors === null) {
              vErrors = [err93];
            } else {
              vErrors.push(err93);
            }
            errors++;
          } else {
            errors = _errs131;
            if (vErrors !== null) {
              if (_errs131) {
                vErrors.length = _errs131;
              } else {
                vErrors = null;
              }
            }
          }
          var valid68 = _errs130 === errors;
          if (!valid68) {
            const err94 = { instancePath, schemaPath: "#/dependencies/scope/propertyNames", keyword: "propertyNames", params: { propertyName: key18 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err94];
            } else {
              vErrors.push(err94);
            }
            errors++;
          }
        }
      }
    }
    if (data["stage-file"] !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key19 in data) {
          const _errs136 = errors;
          const _errs137 = errors;
          let valid72 = false;
          const _errs138 = errors;
          if (!(key19 === "stage-file" || key19 === "operation" || key19 === "request" || key19 === "response" || key19 === "samples" || key19 === "steps")) {
            const err95 = { instancePath, schemaPath: "#/dependencies/stage-file/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies["stage-file"].propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key19 };
            if (vErrors === null) {
              vErrors = [err95];
            } else {
              vErrors.push(err95);
            }
            errors++;
          }
          var _valid22 = _errs138 === errors;
          valid72 = valid72 || _valid22;
          if (!valid72) {
            const _errs139 = errors;
            if (!(key19 === "name" || key19 === "description" || key19 === "inputs" || key19 === "jq" || key19 === "texts" || key19 === "settings" || key19 === "file-format" || key19 === "schema" || key19 === "reads" || key19 === "namespaces" || key19 === "other" || key19 === "files")) {
              const err96 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key19 };
              if (vErrors === null) {
                vErrors = [err96];
              } else {
                vErrors.push(err96);
              }
              errors++;
            }
            var _valid22 = _errs139 === errors;
            valid72 = valid72 || _valid22;
          }
          if (!valid72) {
            const err97 = { instancePath, schemaPath: "#/dependencies/stage-file/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key19 };
            if (vErrors === null) {
              vErrors = [err97];
            } else {
              vErrors.push(err97);
            }
            errors++;
          } else {
            errors = _errs137;
            if (vErrors !== null) {
              if (_errs137) {
                vErrors.length = _errs137;
              } else {
                vErrors = null;
              }
            }
          }
          var valid71 = _errs136 === errors;
          if (!valid71) {
            const err98 = { instancePath, schemaPath: "#/dependencies/stage-file/propertyNames", keyword: "propertyNames", params: { propertyName: key19 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err98];
            } else {
              vErrors.push(err98);
            }
            errors++;
          }
        }
      }
    }
    if (data.notify !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key20 in data) {
          const _errs142 = errors;
          const _errs143 = errors;
          let valid75 = false;
          const _errs144 = errors;
          if (!(key20 === "notify" || key20 === "from" || key20 === "to" || key20 === "cc" || key20 === "bcc" || key20 === "subject" || key20 === "body" || key20 === "parameters")) {
            const err99 = { instancePath, schemaPath: "#/dependencies/notify/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.notify.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key20 };
            if (vErrors === null) {
              vErrors = [err99];
            } else {
              vErrors.push(err99);
            }
            errors++;
          }
          var _valid23 = _errs144 === errors;
          valid75 = valid75 || _valid23;
          if (!valid75) {
            const _errs145 = errors;
            if (!(key20 === "name" || key20 === "description" || key20 === "inputs" || key20 === "jq" || key20 === "texts" || key20 === "settings" || key20 === "file-format" || key20 === "schema" || key20 === "reads" || key20 === "namespaces" || key20 === "other" || key20 === "files")) {
              const err100 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key20 };
              if (vErrors === null) {
                vErrors = [err100];
              } else {
                vErrors.push(err100);
              }
              errors++;
            }
            var _valid23 = _errs145 === errors;
            valid75 = valid75 || _valid23;
          }
          if (!valid75) {
            const err101 = { instancePath, schemaPath: "#/dependencies/notify/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key20 };
            if (vErrors === null) {
              vErrors = [err101];
            } else {
              vErrors.push(err101);
            }
            errors++;
          } else {
            errors = _errs143;
            if (vErrors !== null) {
              if (_errs143) {
                vErrors.length = _errs143;
              } else {
                vErrors = null;
              }
            }
          }
          var valid74 = _errs142 === errors;
          if (!valid74) {
            const err102 = { instancePath, schemaPath: "#/dependencies/notify/propertyNames", keyword: "propertyNames", params: { propertyName: key20 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err102];
            } else {
              vErrors.push(err102);
            }
            errors++;
          }
        }
      }
    }
    if (data.log !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key21 in data) {
          const _errs148 = errors;
          const _errs149 = errors;
          let valid78 = false;
          const _errs150 = errors;
          if (!(key21 === "log" || key21 === "message")) {
            const err103 = { instancePath, schemaPath: "#/dependencies/log/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.log.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key21 };
            if (vErrors === null) {
              vErrors = [err103];
            } else {
              vErrors.push(err103);
            }
            errors++;
          }
          var _valid24 = _errs150 === errors;
          valid78 = valid78 || _valid24;
          if (!valid78) {
            const _errs151 = errors;
            if (!(key21 === "name" || key21 === "description" || key21 === "inputs" || key21 === "jq" || key21 === "texts" || key21 === "settings" || key21 === "file-format" || key21 === "schema" || key21 === "reads" || key21 === "namespaces" || key21 === "other" || key21 === "files")) {
              const err104 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key21 };
              if (vErrors === null) {
                vErrors = [err104];
              } else {
                vErrors.push(err104);
              }
              errors++;
            }
            var _valid24 = _errs151 === errors;
            valid78 = valid78 || _valid24;
          }
          if (!valid78) {
            const err105 = { instancePath, schemaPath: "#/dependencies/log/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key21 };
            if (vErrors === null) {
              vErrors = [err105];
            } else {
              vErrors.push(err105);
            }
            errors++;
          } else {
            errors = _errs149;
            if (vErrors !== null) {
              if (_errs149) {
                vErrors.length = _errs149;
              } else {
                vErrors = null;
              }
            }
          }
          var valid77 = _errs148 === errors;
          if (!valid77) {
            const err106 = { instancePath, schemaPath: "#/dependencies/log/propertyNames", keyword: "propertyNames", params: { propertyName: key21 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err106];
            } else {
              vErrors.push(err106);
            }
            errors++;
          }
        }
      }
    }
    if (data.wait !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key22 in data) {
          const _errs154 = errors;
          const _errs155 = errors;
          let valid81 = false;
          const _errs156 = errors;
          if (!(key22 === "wait" || key22 === "seconds")) {
            const err107 = { instancePath, schemaPath: "#/dependencies/wait/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.wait.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key22 };
            if (vErrors === null) {
              vErrors = [err107];
            } else {
              vErrors.push(err107);
            }
            errors++;
          }
          var _valid25 = _errs156 === errors;
          valid81 = valid81 || _valid25;
          if (!valid81) {
            const _errs157 = errors;
            if (!(key22 === "name" || key22 === "description" || key22 === "inputs" || key22 === "jq" || key22 === "texts" || key22 === "settings" || key22 === "file-format" || key22 === "schema" || key22 === "reads" || key22 === "namespaces" || key22 === "other" || key22 === "files")) {
              const err108 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key22 };
              if (vErrors === null) {
                vErrors = [err108];
              } else {
                vErrors.push(err108);
              }
              errors++;
            }
            var _valid25 = _errs157 === errors;
            valid81 = valid81 || _valid25;
          }
          if (!valid81) {
            const err109 = { instancePath, schemaPath: "#/dependencies/wait/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key22 };
            if (vErrors === null) {
              vErrors = [err109];
            } else {
              vErrors.push(err109);
            }
            errors++;
          } else {
            errors = _errs155;
            if (vErrors !== null) {
              if (_errs155) {
                vErrors.length = _errs155;
              } else {
                vErrors = null;
              }
            }
          }
          var valid80 = _errs154 === errors;
          if (!valid80) {
            const err110 = { instancePath, schemaPath: "#/dependencies/wait/propertyNames", keyword: "propertyNames", params: { propertyName: key22 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err110];
            } else {
              vErrors.push(err110);
            }
            errors++;
          }
        }
      }
    }
    if (data.javascript !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key23 in data) {
          const _errs160 = errors;
          const _errs161 = errors;
          let valid84 = false;
          const _errs162 = errors;
          if (!(key23 === "javascript" || key23 === "function")) {
            const err111 = { instancePath, schemaPath: "#/dependencies/javascript/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.javascript.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key23 };
            if (vErrors === null) {
              vErrors = [err111];
            } else {
              vErrors.push(err111);
            }
            errors++;
          }
          var _valid26 = _errs162 === errors;
          valid84 = valid84 || _valid26;
          if (!valid84) {
            const _errs163 = errors;
            if (!(key23 === "name" || key23 === "description" || key23 === "inputs" || key23 === "jq" || key23 === "texts" || key23 === "settings" || key23 === "file-format" || key23 === "schema" || key23 === "reads" || key23 === "namespaces" || key23 === "other" || key23 === "files")) {
              const err112 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key23 };
              if (vErrors === null) {
                vErrors = [err112];
              } else {
                vErrors.push(err112);
              }
              errors++;
            }
            var _valid26 = _errs163 === errors;
            valid84 = valid84 || _valid26;
          }
          if (!valid84) {
            const err113 = { instancePath, schemaPath: "#/dependencies/javascript/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key23 };
            if (vErrors === null) {
              vErrors = [err113];
            } else {
              vErrors.push(err113);
            }
            errors++;
          } else {
            errors = _errs161;
            if (vErrors !== null) {
              if (_errs161) {
                vErrors.length = _errs161;
              } else {
                vErrors = null;
              }
            }
          }
          var valid83 = _errs160 === errors;
          if (!valid83) {
            const err114 = { instancePath, schemaPath: "#/dependencies/javascript/propertyNames", keyword: "propertyNames", params: { propertyName: key23 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err114];
            } else {
              vErrors.push(err114);
            }
            errors++;
          }
        }
      }
    }
    if (data.note !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key24 in data) {
          const _errs166 = errors;
          const _errs167 = errors;
          let valid87 = false;
          const _errs168 = errors;
          if (!(key24 === "note")) {
            const err115 = { instancePath, schemaPath: "#/dependencies/note/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.note.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key24 };
            if (vErrors === null) {
              vErrors = [err115];
            } else {
              vErrors.push(err115);
            }
            errors++;
          }
          var _valid27 = _errs168 === errors;
          valid87 = valid87 || _valid27;
          if (!valid87) {
            const _errs169 = errors;
            if (!(key24 === "name" || key24 === "description" || key24 === "inputs" || key24 === "jq" || key24 === "texts" || key24 === "settings" || key24 === "file-format" || key24 === "schema" || key24 === "reads" || key24 === "namespaces" || key24 === "other" || key24 === "files")) {
              const err116 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key24 };
              if (vErrors === null) {
                vErrors = [err116];
              } else {
                vErrors.push(err116);
              }
              errors++;
            }
            var _valid27 = _errs169 === errors;
            valid87 = valid87 || _valid27;
          }
          if (!valid87) {
            const err117 = { instancePath, schemaPath: "#/dependencies/note/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key24 };
            if (vErrors === null) {
              vErrors = [err117];
            } else {
              vErrors.push(err117);
            }
            errors++;
          } else {
            errors = _errs167;
            if (vErrors !== null) {
              if (_errs167) {
                vErrors.length = _errs167;
              } else {
                vErrors = null;
              }
            }
          }
          var valid86 = _errs166 === errors;
          if (!valid86) {
            const err118 = { instancePath, schemaPath: "#/dependencies/note/propertyNames", keyword: "propertyNames", params: { propertyName: key24 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err118];
            } else {
              vErrors.push(err118);
            }
            errors++;
          }
        }
      }
    }
    if (data.agent !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key25 in data) {
          const _errs172 = errors;
          const _errs173 = errors;
          let valid90 = false;
          const _errs174 = errors;
          if (!(key25 === "agent")) {
            const err119 = { instancePath, schemaPath: "#/dependencies/agent/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.agent.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key25 };
            if (vErrors === null) {
              vErrors = [err119];
            } else {
              vErrors.push(err119);
            }
            errors++;
          }
          var _valid28 = _errs174 === errors;
          valid90 = valid90 || _valid28;
          if (!valid90) {
            const _errs175 = errors;
            if (!(key25 === "name" || key25 === "description" || key25 === "inputs" || key25 === "jq" || key25 === "texts" || key25 === "settings" || key25 === "file-format" || key25 === "schema" || key25 === "reads" || key25 === "namespaces" || key25 === "other" || key25 === "files")) {
              const err120 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key25 };
              if (vErrors === null) {
                vErrors = [err120];
              } else {
                vErrors.push(err120);
              }
              errors++;
            }
            var _valid28 = _errs175 === errors;
            valid90 = valid90 || _valid28;
          }
          if (!valid90) {
            const err121 = { instancePath, schemaPath: "#/dependencies/agent/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key25 };
            if (vErrors === null) {
              vErrors = [err121];
            } else {
              vErrors.push(err121);
            }
            errors++;
          } else {
            errors = _errs173;
            if (vErrors !== null) {
              if (_errs173) {
                vErrors.length = _errs173;
              } else {
                vErrors = null;
              }
            }
          }
          var valid89 = _errs172 === errors;
          if (!valid89) {
            const err122 = { instancePath, schemaPath: "#/dependencies/agent/propertyNames", keyword: "propertyNames", params: { propertyName: key25 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err122];
            } else {
              vErrors.push(err122);
            }
            errors++;
          }
        }
      }
    }
    if (data.template !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key26 in data) {
          const _errs178 = errors;
          const _errs179 = errors;
          let valid93 = false;
          const _errs180 = errors;
          if (!(key26 === "template")) {
            const err123 = { instancePath, schemaPath: "#/dependencies/template/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.template.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key26 };
            if (vErrors === null) {
              vErrors = [err123];
            } else {
              vErrors.push(err123);
            }
            errors++;
          }
          var _valid29 = _errs180 === errors;
          valid93 = valid93 || _valid29;
          if (!valid93) {
            const _errs181 = errors;
            if (!(key26 === "name" || key26 === "description" || key26 === "inputs" || key26 === "jq" || key26 === "texts" || key26 === "settings" || key26 === "file-format" || key26 === "schema" || key26 === "reads" || key26 === "namespaces" || key26 === "other" || key26 === "files")) {
              const err124 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key26 };
              if (vErrors === null) {
                vErrors = [err124];
              } else {
                vErrors.push(err124);
              }
              errors++;
            }
            var _valid29 = _errs181 === errors;
            valid93 = valid93 || _valid29;
          }
          if (!valid93) {
            const err125 = { instancePath, schemaPath: "#/dependencies/template/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key26 };
            if (vErrors === null) {
              vErrors = [err125];
            } else {
              vErrors.push(err125);
            }
            errors++;
          } else {
            errors = _errs179;
            if (vErrors !== null) {
              if (_errs179) {
                vErrors.length = _errs179;
              } else {
                vErrors = null;
              }
            }
          }
          var valid92 = _errs178 === errors;
          if (!valid92) {
            const err126 = { instancePath, schemaPath: "#/dependencies/template/propertyNames", keyword: "propertyNames", params: { propertyName: key26 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err126];
            } else {
              vErrors.push(err126);
            }
            errors++;
          }
        }
      }
    }
    if (data.memory !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key27 in data) {
          const _errs184 = errors;
          const _errs185 = errors;
          let valid96 = false;
          const _errs186 = errors;
          if (!(key27 === "memory")) {
            const err127 = { instancePath, schemaPath: "#/dependencies/memory/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.memory.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key27 };
            if (vErrors === null) {
              vErrors = [err127];
            } else {
              vErrors.push(err127);
            }
            errors++;
          }
          var _valid30 = _errs186 === errors;
          valid96 = valid96 || _valid30;
          if (!valid96) {
            const _errs187 = errors;
            if (!(key27 === "name" || key27 === "description" || key27 === "inputs" || key27 === "jq" || key27 === "texts" || key27 === "settings" || key27 === "file-format" || key27 === "schema" || key27 === "reads" || key27 === "namespaces" || key27 === "other" || key27 === "files")) {
              const err128 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key27 };
              if (vErrors === null) {
                vErrors = [err128];
              } else {
                vErrors.push(err128);
              }
              errors++;
            }
            var _valid30 = _errs187 === errors;
            valid96 = valid96 || _valid30;
          }
          if (!valid96) {
            const err129 = { instancePath, schemaPath: "#/dependencies/memory/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key27 };
            if (vErrors === null) {
              vErrors = [err129];
            } else {
              vErrors.push(err129);
            }
            errors++;
          } else {
            errors = _errs185;
            if (vErrors !== null) {
              if (_errs185) {
                vErrors.length = _errs185;
              } else {
                vErrors = null;
              }
            }
          }
          var valid95 = _errs184 === errors;
          if (!valid95) {
            const err130 = { instancePath, schemaPath: "#/dependencies/memory/propertyNames", keyword: "propertyNames", params: { propertyName: key27 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err130];
            } else {
              vErrors.push(err130);
            }
            errors++;
          }
        }
      }
    }
    if (data.when !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key28 in data) {
          const _errs190 = errors;
          const _errs191 = errors;
          let valid99 = false;
          const _errs192 = errors;
          if (!(key28 === "when" || key28 === "steps")) {
            const err131 = { instancePath, schemaPath: "#/dependencies/when/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.when.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key28 };
            if (vErrors === null) {
              vErrors = [err131];
            } else {
              vErrors.push(err131);
            }
            errors++;
          }
          var _valid31 = _errs192 === errors;
          valid99 = valid99 || _valid31;
          if (!valid99) {
            const _errs193 = errors;
            if (!(key28 === "name" || key28 === "description" || key28 === "inputs" || key28 === "jq" || key28 === "texts" || key28 === "settings" || key28 === "file-format" || key28 === "schema" || key28 === "reads" || key28 === "namespaces" || key28 === "other" || key28 === "files")) {
              const err132 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key28 };
              if (vErrors === null) {
                vErrors = [err132];
              } else {
                vErrors.push(err132);
              }
              errors++;
            }
            var _valid31 = _errs193 === errors;
            valid99 = valid99 || _valid31;
          }
          if (!valid99) {
            const err133 = { instancePath, schemaPath: "#/dependencies/when/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key28 };
            if (vErrors === null) {
              vErrors = [err133];
            } else {
              vErrors.push(err133);
            }
            errors++;
          } else {
            errors = _errs191;
            if (vErrors !== null) {
              if (_errs191) {
                vErrors.length = _errs191;
              } else {
                vErrors = null;
              }
            }
          }
          var valid98 = _errs190 === errors;
          if (!valid98) {
            const err134 = { instancePath, schemaPath: "#/dependencies/when/propertyNames", keyword: "propertyNames", params: { propertyName: key28 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err134];
            } else {
              vErrors.push(err134);
            }
            errors++;
          }
        }
      }
    }
    if (data.otherwise !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key29 in data) {
          const _errs196 = errors;
          const _errs197 = errors;
          let valid102 = false;
          const _errs198 = errors;
          if (!(key29 === "otherwise" || key29 === "steps")) {
            const err135 = { instancePath, schemaPath: "#/dependencies/otherwise/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.otherwise.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key29 };
            if (vErrors === null) {
              vErrors = [err135];
            } else {
              vErrors.push(err135);
            }
            errors++;
          }
          var _valid32 = _errs198 === errors;
          valid102 = valid102 || _valid32;
          if (!valid102) {
            const _errs199 = errors;
            if (!(key29 === "name" || key29 === "description" || key29 === "inputs" || key29 === "jq" || key29 === "texts" || key29 === "settings" || key29 === "file-format" || key29 === "schema" || key29 === "reads" || key29 === "namespaces" || key29 === "other" || key29 === "files")) {
              const err136 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key29 };
              if (vErrors === null) {
                vErrors = [err136];
              } else {
                vErrors.push(err136);
              }
              errors++;
            }
            var _valid32 = _errs199 === errors;
            valid102 = valid102 || _valid32;
          }
          if (!valid102) {
            const err137 = { instancePath, schemaPath: "#/dependencies/otherwise/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key29 };
            if (vErrors === null) {
              vErrors = [err137];
            } else {
              vErrors.push(err137);
            }
            errors++;
          } else {
            errors = _errs197;
            if (vErrors !== null) {
              if (_errs197) {
                vErrors.length = _errs197;
              } else {
                vErrors = null;
              }
            }
          }
          var valid101 = _errs196 === errors;
          if (!valid101) {
            const err138 = { instancePath, schemaPath: "#/dependencies/otherwise/propertyNames", keyword: "propertyNames", params: { propertyName: key29 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err138];
            } else {
              vErrors.push(err138);
            }
            errors++;
          }
        }
      }
    }
    if (data.branch !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key30 in data) {
          const _errs202 = errors;
          const _errs203 = errors;
          let valid105 = false;
          const _errs204 = errors;
          if (!(key30 === "branch" || key30 === "steps")) {
            const err139 = { instancePath, schemaPath: "#/dependencies/branch/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.branch.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key30 };
            if (vErrors === null) {
              vErrors = [err139];
            } else {
              vErrors.push(err139);
            }
            errors++;
          }
          var _valid33 = _errs204 === errors;
          valid105 = valid105 || _valid33;
          if (!valid105) {
            const _errs205 = errors;
            if (!(key30 === "name" || key30 === "description" || key30 === "inputs" || key30 === "jq" || key30 === "texts" || key30 === "settings" || key30 === "file-format" || key30 === "schema" || key30 === "reads" || key30 === "namespaces" || key30 === "other" || key30 === "files")) {
              const err140 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key30 };
              if (vErrors === null) {
                vErrors = [err140];
              } else {
                vErrors.push(err140);
              }
              errors++;
            }
            var _valid33 = _errs205 === errors;
            valid105 = valid105 || _valid33;
          }
          if (!valid105) {
            const err141 = { instancePath, schemaPath: "#/dependencies/branch/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key30 };
            if (vErrors === null) {
              vErrors = [err141];
            } else {
              vErrors.push(err141);
            }
            errors++;
          } else {
            errors = _errs203;
            if (vErrors !== null) {
              if (_errs203) {
                vErrors.length = _errs203;
              } else {
                vErrors = null;
              }
            }
          }
          var valid104 = _errs202 === errors;
          if (!valid104) {
            const err142 = { instancePath, schemaPath: "#/dependencies/branch/propertyNames", keyword: "propertyNames", params: { propertyName: key30 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err142];
            } else {
              vErrors.push(err142);
            }
            errors++;
          }
        }
      }
    }
    if (data.catch !== void 0) {
      if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key31 in data) {
          const _errs208 = errors;
          const _errs209 = errors;
          let valid108 = false;
          const _errs210 = errors;
          if (!(key31 === "catch" || key31 === "source" || key31 === "steps")) {
            const err143 = { instancePath, schemaPath: "#/dependencies/catch/propertyNames/anyOf/0/enum", keyword: "enum", params: { allowedValues: schema15.dependencies.catch.propertyNames.anyOf[0].enum }, message: "must be equal to one of the allowed values", propertyName: key31 };
            if (vErrors === null) {
              vErrors = [err143];
            } else {
              vErrors.push(err143);
            }
            errors++;
          }
          var _valid34 = _errs210 === errors;
          valid108 = valid108 || _valid34;
          if (!valid108) {
            const _errs211 = errors;
            if (!(key31 === "name" || key31 === "description" || key31 === "inputs" || key31 === "jq" || key31 === "texts" || key31 === "settings" || key31 === "file-format" || key31 === "schema" || key31 === "reads" || key31 === "namespaces" || key31 === "other" || key31 === "files")) {
              const err144 = { instancePath, schemaPath: "#/definitions/commonKey/enum", keyword: "enum", params: { allowedValues: schema20.enum }, message: "must be equal to one of the allowed values", propertyName: key31 };
              if (vErrors === null) {
                vErrors = [err144];
              } else {
                vErrors.push(err144);
              }
              errors++;
            }
            var _valid34 = _errs211 === errors;
            valid108 = valid108 || _valid34;
          }
          if (!valid108) {
            const err145 = { instancePath, schemaPath: "#/dependencies/catch/propertyNames/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf", propertyName: key31 };
            if (vErrors === null) {
              vErrors = [err145];
            } else {
              vErrors.push(err145);
            }
            errors++;
          } else {
            errors = _errs209;
            if (vErrors !== null) {
              if (_errs209) {
                vErrors.length = _errs209;
              } else {
                vErrors = null;
              }
            }
          }
          var valid107 = _errs208 === errors;
          if (!valid107) {
            const err146 = { instancePath, schemaPath: "#/dependencies/catch/propertyNames", keyword: "propertyNames", params: { propertyName: key31 }, message: "property name must be valid" };
            if (vErrors === null) {
              vErrors = [err146];
            } else {
              vErrors.push(err146);
            }
            errors++;
          }
        }
      }
    }
  } else {
    const err147 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err147];
    } else {
      vErrors.push(err147);
    }
    errors++;
  }
  validate13.errors = vErrors;
  return errors === 0;
}
function validate12(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (!(data && typeof data == "object" && !Array.isArray(data))) {
    const err0 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err0];
    } else {
      vErrors.push(err0);
    }
    errors++;
  }
  const _errs1 = errors;
  let valid0 = false;
  const _errs2 = errors;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (data.map === void 0) {
      const err1 = { instancePath, schemaPath: "#/anyOf/0/required", keyword: "required", params: { missingProperty: "map" }, message: "must have required property 'map'" };
      if (vErrors === null) {
        vErrors = [err1];
      } else {
        vErrors.push(err1);
      }
      errors++;
    }
  }
  var _valid0 = _errs2 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs3 = errors;
    if (data && typeof data == "object" && !Array.isArray(data)) {
      if (data.invoke === void 0) {
        const err2 = { instancePath, schemaPath: "#/anyOf/1/required", keyword: "required", params: { missingProperty: "invoke" }, message: "must have required property 'invoke'" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    var _valid0 = _errs3 === errors;
    valid0 = valid0 || _valid0;
    if (!valid0) {
      const _errs4 = errors;
      if (data && typeof data == "object" && !Array.isArray(data)) {
        if (data.publish === void 0) {
          const err3 = { instancePath, schemaPath: "#/anyOf/2/required", keyword: "required", params: { missingProperty: "publish" }, message: "must have required property 'publish'" };
          if (vErrors === null) {
            vErrors = [err3];
          } else {
            vErrors.push(err3);
          }
          errors++;
        }
      }
      var _valid0 = _errs4 === errors;
      valid0 = valid0 || _valid0;
      if (!valid0) {
        const _errs5 = errors;
        if (data && typeof data == "object" && !Array.isArray(data)) {
          if (data.reply === void 0) {
            const err4 = { instancePath, schemaPath: "#/anyOf/3/required", keyword: "required", params: { missingProperty: "reply" }, message: "must have required property 'reply'" };
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
        }
        var _valid0 = _errs5 === errors;
        valid0 = valid0 || _valid0;
        if (!valid0) {
          const _errs6 = errors;
          if (data && typeof data == "object" && !Array.isArray(data)) {
            if (data["fault-return"] === void 0) {
              const err5 = { instancePath, schemaPath: "#/anyOf/4/required", keyword: "required", params: { missingProperty: "fault-return" }, message: "must have required property 'fault-return'" };
              if (vErrors === null) {
                vErrors = [err5];
              } else {
                vErrors.push(err5);
              }
              errors++;
            }
          }
          var _valid0 = _errs6 === errors;
          valid0 = valid0 || _valid0;
          if (!valid0) {
            const _errs7 = errors;
            if (data && typeof data == "object" && !Array.isArray(data)) {
              if (data.stop === void 0) {
                const err6 = { instancePath, schemaPath: "#/anyOf/5/required", keyword: "required", params: { missingProperty: "stop" }, message: "must have required property 'stop'" };
                if (vErrors === null) {
                  vErrors = [err6];
                } else {
                  vErrors.push(err6);
                }
                errors++;
              }
            }
            var _valid0 = _errs7 === errors;
            valid0 = valid0 || _valid0;
            if (!valid0) {
              const _errs8 = errors;
              if (data && typeof data == "object" && !Array.isArray(data)) {
                if (data.rethrow === void 0) {
                  const err7 = { instancePath, schemaPath: "#/anyOf/6/required", keyword: "required", params: { missingProperty: "rethrow" }, message: "must have required property 'rethrow'" };
                  if (vErrors === null) {
                    vErrors = [err7];
                  } else {
                    vErrors.push(err7);
                  }
                  errors++;
                }
              }
              var _valid0 = _errs8 === errors;
              valid0 = valid0 || _valid0;
              if (!valid0) {
                const _errs9 = errors;
                if (data && typeof data == "object" && !Array.isArray(data)) {
                  if (data.throw === void 0) {
                    const err8 = { instancePath, schemaPath: "#/anyOf/7/required", keyword: "required", params: { missingProperty: "throw" }, message: "must have required property 'throw'" };
                    if (vErrors === null) {
                      vErrors = [err8];
                    } else {
                      vErrors.push(err8);
                    }
                    errors++;
                  }
                }
                var _valid0 = _errs9 === errors;
                valid0 = valid0 || _valid0;
                if (!valid0) {
                  const _errs10 = errors;
                  if (data && typeof data == "object" && !Array.isArray(data)) {
                    if (data.assign === void 0) {
                      const err9 = { instancePath, schemaPath: "#/anyOf/8/required", keyword: "required", params: { missingProperty: "assign" }, message: "must have required property 'assign'" };
                      if (vErrors === null) {
                        vErrors = [err9];
                      } else {
                        vErrors.push(err9);
                      }
                      errors++;
                    }
                  }
                  var _valid0 = _errs10 === errors;
                  valid0 = valid0 || _valid0;
                  if (!valid0) {
                    const _errs11 = errors;
                    if (data && typeof data == "object" && !Array.isArray(data)) {
                      if (data.stitch === void 0) {
                        const err10 = { instancePath, schemaPath: "#/anyOf/9/required", keyword: "required", params: { missingProperty: "stitch" }, message: "must have required property 'stitch'" };
                        if (vErrors === null) {
                          vErrors = [err10];
                        } else {
                          vErrors.push(err10);
                        }
                        errors++;
                      }
                    }
                    var _valid0 = _errs11 === errors;
                    valid0 = valid0 || _valid0;
                    if (!valid0) {
                      const _errs12 = errors;
                      if (data && typeof data == "object" && !Array.isArray(data)) {
                        if (data.switch === void 0) {
                          const err11 = { instancePath, schemaPath: "#/anyOf/10/required", keyword: "required", params: { missingProperty: "switch" }, message: "must have required property 'switch'" };
                          if (vErrors === null) {
                            vErrors = [err11];
                          } else {
                            vErrors.push(err11);
                          }
                          errors++;
                        }
                      }
                      var _valid0 = _errs12 === errors;
                      valid0 = valid0 || _valid0;
                      if (!valid0) {
                        const _errs13 = errors;
                        if (data && typeof data == "object" && !Array.isArray(data)) {
                          if (data["for-each"] === void 0) {
                            const err12 = { instancePath, schemaPath: "#/anyOf/11/required", keyword: "required", params: { missingProperty: "for-each" }, message: "must have required property 'for-each'" };
                            if (vErrors === null) {
                              vErrors = [err12];
                            } else {
                              vErrors.push(err12);
                            }
                            errors++;
                          }
                        }
                        var _valid0 = _errs13 === errors;
                        valid0 = valid0 || _valid0;
                        if (!valid0) {
                          const _errs14 = errors;
                          if (data && typeof data == "object" && !Array.isArray(data)) {
                            if (data.while === void 0) {
                              const err13 = { instancePath, schemaPath: "#/anyOf/12/required", keyword: "required", params: { missingProperty: "while" }, message: "must have required property 'while'" };
                              if (vErrors === null) {
                                vErrors = [err13];
                              } else {
                                vErrors.push(err13);
                              }
                              errors++;
                            }
                          }
                          var _valid0 = _errs14 === errors;
                          valid0 = valid0 || _valid0;
                          if (!valid0) {
                            const _errs15 = errors;
                            if (data && typeof data == "object" && !Array.isArray(data)) {
                              if (data.parallel === void 0) {
                                const err14 = { instancePath, schemaPath: "#/anyOf/13/required", keyword: "required", params: { missingProperty: "parallel" }, message: "must have required property 'parallel'" };
                                if (vErrors === null) {
                                  vErrors = [err14];
                                } else {
                                  vErrors.push(err14);
                                }
                                errors++;
                              }
                            }
                            var _valid0 = _errs15 === errors;
                            valid0 = valid0 || _valid0;
                            if (!valid0) {
                              const _errs16 = errors;
                              if (data && typeof data == "object" && !Array.isArray(data)) {
                                if (data.scope === void 0) {
                                  const err15 = { instancePath, schemaPath: "#/anyOf/14/required", keyword: "required", params: { missingProperty: "scope" }, message: "must have required property 'scope'" };
                                  if (vErrors === null) {
                                    vErrors = [err15];
                                  } else {
                                    vErrors.push(err15);
                                  }
                                  errors++;
                                }
                              }
                              var _valid0 = _errs16 === errors;
                              valid0 = valid0 || _valid0;
                              if (!valid0) {
                                const _errs17 = errors;
                                if (data && typeof data == "object" && !Array.isArray(data)) {
                                  if (data["stage-file"] === void 0) {
                                    const err16 = { instancePath, schemaPath: "#/anyOf/15/required", keyword: "required", params: { missingProperty: "stage-file" }, message: "must have required property 'stage-file'" };
                                    if (vErrors === null) {
                                      vErrors = [err16];
                                    } else {
                                      vErrors.push(err16);
                                    }
                                    errors++;
                                  }
                                }
                                var _valid0 = _errs17 === errors;
                                valid0 = valid0 || _valid0;
                                if (!valid0) {
                                  const _errs18 = errors;
                                  if (data && typeof data == "object" && !Array.isArray(data)) {
                                    if (data.notify === void 0) {
                                      const err17 = { instancePath, schemaPath: "#/anyOf/16/required", keyword: "required", params: { missingProperty: "notify" }, message: "must have required property 'notify'" };
                                      if (vErrors === null) {
                                        vErrors = [err17];
                                      } else {
                                        vErrors.push(err17);
                                      }
                                      errors++;
                                    }
                                  }
                                  var _valid0 = _errs18 === errors;
                                  valid0 = valid0 || _valid0;
                                  if (!valid0) {
                                    const _errs19 = errors;
                                    if (data && typeof data == "object" && !Array.isArray(data)) {
                                      if (data.log === void 0) {
                                        const err18 = { instancePath, schemaPath: "#/anyOf/17/required", keyword: "required", params: { missingProperty: "log" }, message: "must have required property 'log'" };
                                        if (vErrors === null) {
                                          vErrors = [err18];
                                        } else {
                                          vErrors.push(err18);
                                        }
                                        errors++;
                                      }
                                    }
                                    var _valid0 = _errs19 === errors;
                                    valid0 = valid0 || _valid0;
                                    if (!valid0) {
                                      const _errs20 = errors;
                                      if (data && typeof data == "object" && !Array.isArray(data)) {
                                        if (data.wait === void 0) {
                                          const err19 = { instancePath, schemaPath: "#/anyOf/18/required", keyword: "required", params: { missingProperty: "wait" }, message: "must have required property 'wait'" };
                                          if (vErrors === null) {
                                            vErrors = [err19];
                                          } else {
                                            vErrors.push(err19);
                                          }
                                          errors++;
                                        }
                                      }
                                      var _valid0 = _errs20 === errors;
                                      valid0 = valid0 || _valid0;
                                      if (!valid0) {
                                        const _errs21 = errors;
                                        if (data && typeof data == "object" && !Array.isArray(data)) {
                                          if (data.javascript === void 0) {
                                            const err20 = { instancePath, schemaPath: "#/anyOf/19/required", keyword: "required", params: { missingProperty: "javascript" }, message: "must have required property 'javascript'" };
                                            if (vErrors === null) {
                                              vErrors = [err20];
                                            } else {
                                              vErrors.push(err20);
                                            }
                                            errors++;
                                          }
                                        }
                                        var _valid0 = _errs21 === errors;
                                        valid0 = valid0 || _valid0;
                                        if (!valid0) {
                                          const _errs22 = errors;
                                          if (data && typeof data == "object" && !Array.isArray(data)) {
                                            if (data.note === void 0) {
                                              const err21 = { instancePath, schemaPath: "#/anyOf/20/required", keyword: "required", params: { missingProperty: "note" }, message: "must have required property 'note'" };
                                              if (vErrors === null) {
                                                vErrors = [err21];
                                              } else {
                                                vErrors.push(err21);
                                              }
                                              errors++;
                                            }
                                          }
                                          var _valid0 = _errs22 === errors;
                                          valid0 = valid0 || _valid0;
                                          if (!valid0) {
                                            const _errs23 = errors;
                                            if (data && typeof data == "object" && !Array.isArray(data)) {
                                              if (data.agent === void 0) {
                                                const err22 = { instancePath, schemaPath: "#/anyOf/21/required", keyword: "required", params: { missingProperty: "agent" }, message: "must have required property 'agent'" };
                                                if (vErrors === null) {
                                                  vErrors = [err22];
                                                } else {
                                                  vErrors.push(err22);
                                                }
                                                errors++;
                                              }
                                            }
                                            var _valid0 = _errs23 === errors;
                                            valid0 = valid0 || _valid0;
                                            if (!valid0) {
                                              const _errs24 = errors;
                                              if (data && typeof data == "object" && !Array.isArray(data)) {
                                                if (data.template === void 0) {
                                                  const err23 = { instancePath, schemaPath: "#/anyOf/22/required", keyword: "required", params: { missingProperty: "template" }, message: "must have required property 'template'" };
                                                  if (vErrors === null) {
                                                    vErrors = [err23];
                                                  } else {
                                                    vErrors.push(err23);
                                                  }
                                                  errors++;
                                                }
                                              }
                                              var _valid0 = _errs24 === errors;
                                              valid0 = valid0 || _valid0;
                                              if (!valid0) {
                                                const _errs25 = errors;
                                                if (data && typeof data == "object" && !Array.isArray(data)) {
                                                  if (data.memory === void 0) {
                                                    const err24 = { instancePath, schemaPath: "#/anyOf/23/required", keyword: "required", params: { missingProperty: "memory" }, message: "must have required property 'memory'" };
                                                    if (vErrors === null) {
                                                      vErrors = [err24];
                                                    } else {
                                                      vErrors.push(err24);
                                                    }
                                                    errors++;
                                                  }
                                                }
                                                var _valid0 = _errs25 === errors;
                                                valid0 = valid0 || _valid0;
                                              }
                                            }
                                          }
                                        }
                                      }
                                    }
                                  }
                                }
                              }
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  if (!valid0) {
    const err25 = { instancePath, schemaPath: "#/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf" };
    if (vErrors === null) {
      vErrors = [err25];
    } else {
      vErrors.push(err25);
    }
    errors++;
  } else {
    errors = _errs1;
    if (vErrors !== null) {
      if (_errs1) {
        vErrors.length = _errs1;
      } else {
        vErrors = null;
      }
    }
  }
  if (!validate13(data, { instancePath, parentData, parentDataProperty, rootData })) {
    vErrors = vErrors === null ? validate13.errors : vErrors.concat(validate13.errors);
    errors = vErrors.length;
  }
  validate12.errors = vErrors;
  return errors === 0;
}
function validate23(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (!(data && typeof data == "object" && !Array.isArray(data))) {
    const err0 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err0];
    } else {
      vErrors.push(err0);
    }
    errors++;
  }
  const _errs1 = errors;
  let valid0 = false;
  const _errs2 = errors;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (data.trigger === void 0) {
      const err1 = { instancePath, schemaPath: "#/anyOf/0/required", keyword: "required", params: { missingProperty: "trigger" }, message: "must have required property 'trigger'" };
      if (vErrors === null) {
        vErrors = [err1];
      } else {
        vErrors.push(err1);
      }
      errors++;
    }
  }
  var _valid0 = _errs2 === errors;
  valid0 = valid0 || _valid0;
  if (!valid0) {
    const _errs3 = errors;
    if (data && typeof data == "object" && !Array.isArray(data)) {
      if (data.schedule === void 0) {
        const err2 = { instancePath, schemaPath: "#/anyOf/1/required", keyword: "required", params: { missingProperty: "schedule" }, message: "must have required property 'schedule'" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    var _valid0 = _errs3 === errors;
    valid0 = valid0 || _valid0;
    if (!valid0) {
      const _errs4 = errors;
      if (data && typeof data == "object" && !Array.isArray(data)) {
        if (data.subscribe === void 0) {
          const err3 = { instancePath, schemaPath: "#/anyOf/2/required", keyword: "required", params: { missingProperty: "subscribe" }, message: "must have required property 'subscribe'" };
          if (vErrors === null) {
            vErrors = [err3];
          } else {
            vErrors.push(err3);
          }
          errors++;
        }
      }
      var _valid0 = _errs4 === errors;
      valid0 = valid0 || _valid0;
      if (!valid0) {
        const _errs5 = errors;
        if (data && typeof data == "object" && !Array.isArray(data)) {
          if (data.pick === void 0) {
            const err4 = { instancePath, schemaPath: "#/anyOf/3/required", keyword: "required", params: { missingProperty: "pick" }, message: "must have required property 'pick'" };
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
        }
        var _valid0 = _errs5 === errors;
        valid0 = valid0 || _valid0;
      }
    }
  }
  if (!valid0) {
    const err5 = { instancePath, schemaPath: "#/anyOf", keyword: "anyOf", params: {}, message: "must match a schema in anyOf" };
    if (vErrors === null) {
      vErrors = [err5];
    } else {
      vErrors.push(err5);
    }
    errors++;
  } else {
    errors = _errs1;
    if (vErrors !== null) {
      if (_errs1) {
        vErrors.length = _errs1;
      } else {
        vErrors = null;
      }
    }
  }
  if (!validate13(data, { instancePath, parentData, parentDataProperty, rootData })) {
    vErrors = vErrors === null ? validate13.errors : vErrors.concat(validate13.errors);
    errors = vErrors.length;
  }
  validate23.errors = vErrors;
  return errors === 0;
}
function validate11(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (data.integration === void 0) {
      const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "integration" }, message: "must have required property 'integration'" };
      if (vErrors === null) {
        vErrors = [err0];
      } else {
        vErrors.push(err0);
      }
      errors++;
    }
    if (data.steps === void 0) {
      const err1 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "steps" }, message: "must have required property 'steps'" };
      if (vErrors === null) {
        vErrors = [err1];
      } else {
        vErrors.push(err1);
      }
      errors++;
    }
    for (const key0 in data) {
      if (!func2.call(schema12.properties, key0)) {
        const err2 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.integration !== void 0) {
      if (typeof data.integration !== "string") {
        const err3 = { instancePath: instancePath + "/integration", schemaPath: "#/properties/integration/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err3];
        } else {
          vErrors.push(err3);
        }
        errors++;
      }
    }
    if (data.version !== void 0) {
      if (typeof data.version !== "string") {
        const err4 = { instancePath: instancePath + "/version", schemaPath: "#/properties/version/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err4];
        } else {
          vErrors.push(err4);
        }
        errors++;
      }
    }
    if (data.name !== void 0) {
      if (typeof data.name !== "string") {
        const err5 = { instancePath: instancePath + "/name", schemaPath: "#/properties/name/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err5];
        } else {
          vErrors.push(err5);
        }
        errors++;
      }
    }
    if (data.description !== void 0) {
      if (typeof data.description !== "string") {
        const err6 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err6];
        } else {
          vErrors.push(err6);
        }
        errors++;
      }
    }
    if (data.style !== void 0) {
      let data4 = data.style;
      if (!(data4 === "wired" || data4 === "agent" || data4 === "flat")) {
        const err7 = { instancePath: instancePath + "/style", schemaPath: "#/properties/style/enum", keyword: "enum", params: { allowedValues: schema12.properties.style.enum }, message: "must be equal to one of the allowed values" };
        if (vErrors === null) {
          vErrors = [err7];
        } else {
          vErrors.push(err7);
        }
        errors++;
      }
    }
    if (data.attributes !== void 0) {
      let data5 = data.attributes;
      if (!(data5 && typeof data5 == "object" && !Array.isArray(data5))) {
        const err8 = { instancePath: instancePath + "/attributes", schemaPath: "#/properties/attributes/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err8];
        } else {
          vErrors.push(err8);
        }
        errors++;
      }
    }
    if (data.runs !== void 0) {
      let data6 = data.runs;
      if (Array.isArray(data6)) {
        const len0 = data6.length;
        for (let i0 = 0; i0 < len0; i0++) {
          let data7 = data6[i0];
          if (!(data7 && typeof data7 == "object" && !Array.isArray(data7))) {
            const err9 = { instancePath: instancePath + "/runs/" + i0, schemaPath: "#/properties/runs/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
            if (vErrors === null) {
              vErrors = [err9];
            } else {
              vErrors.push(err9);
            }
            errors++;
          }
        }
      } else {
        const err10 = { instancePath: instancePath + "/runs", schemaPath: "#/properties/runs/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err10];
        } else {
          vErrors.push(err10);
        }
        errors++;
      }
    }
    if (data.tracking !== void 0) {
      let data8 = data.tracking;
      if (Array.isArray(data8)) {
        const len1 = data8.length;
        for (let i1 = 0; i1 < len1; i1++) {
          let data9 = data8[i1];
          if (data9 && typeof data9 == "object" && !Array.isArray(data9)) {
            if (data9.field === void 0) {
              const err11 = { instancePath: instancePath + "/tracking/" + i1, schemaPath: "#/definitions/tracking/items/required", keyword: "required", params: { missingProperty: "field" }, message: "must have required property 'field'" };
              if (vErrors === null) {
                vErrors = [err11];
              } else {
                vErrors.push(err11);
              }
              errors++;
            }
            for (const key1 in data9) {
              if (!(key1 === "field" || key1 === "value" || key1 === "variable" || key1 === "primary" || key1 === "description" || key1 === "other")) {
                const err12 = { instancePath: instancePath + "/tracking/" + i1, schemaPath: "#/definitions/tracking/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key1 }, message: "must NOT have additional properties" };
                if (vErrors === null) {
                  vErrors = [err12];
                } else {
                  vErrors.push(err12);
                }
                errors++;
              }
            }
            if (data9.field !== void 0) {
              if (typeof data9.field !== "string") {
                const err13 = { instancePath: instancePath + "/tracking/" + i1 + "/field", schemaPath: "#/definitions/tracking/items/properties/field/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err13];
                } else {
                  vErrors.push(err13);
                }
                errors++;
              }
            }
            if (data9.value !== void 0) {
              if (typeof data9.value !== "string") {
                const err14 = { instancePath: instancePath + "/tracking/" + i1 + "/value", schemaPath: "#/definitions/tracking/items/properties/value/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err14];
                } else {
                  vErrors.push(err14);
                }
                errors++;
              }
            }
            if (data9.variable !== void 0) {
              if (typeof data9.variable !== "string") {
                const err15 = { instancePath: instancePath + "/tracking/" + i1 + "/variable", schemaPath: "#/definitions/tracking/items/properties/variable/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err15];
                } else {
                  vErrors.push(err15);
                }
                errors++;
              }
            }
            if (data9.primary !== void 0) {
              if (true !== data9.primary) {
                const err16 = { instancePath: instancePath + "/tracking/" + i1 + "/primary", schemaPath: "#/definitions/tracking/items/properties/primary/const", keyword: "const", params: { allowedValue: true }, message: "must be equal to constant" };
                if (vErrors === null) {
                  vErrors = [err16];
                } else {
                  vErrors.push(err16);
                }
                errors++;
              }
            }
            if (data9.description !== void 0) {
              if (typeof data9.description !== "string") {
                const err17 = { instancePath: instancePath + "/tracking/" + i1 + "/description", schemaPath: "#/definitions/tracking/items/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err17];
                } else {
                  vErrors.push(err17);
                }
                errors++;
              }
            }
            if (data9.other !== void 0) {
              let data15 = data9.other;
              if (!(data15 && typeof data15 == "object" && !Array.isArray(data15))) {
                const err18 = { instancePath: instancePath + "/tracking/" + i1 + "/other", schemaPath: "#/definitions/tracking/items/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
                if (vErrors === null) {
                  vErrors = [err18];
                } else {
                  vErrors.push(err18);
                }
                errors++;
              }
            }
          } else {
            const err19 = { instancePath: instancePath + "/tracking/" + i1, schemaPath: "#/definitions/tracking/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
            if (vErrors === null) {
              vErrors = [err19];
            } else {
              vErrors.push(err19);
            }
            errors++;
          }
        }
      } else {
        const err20 = { instancePath: instancePath + "/tracking", schemaPath: "#/definitions/tracking/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err20];
        } else {
          vErrors.push(err20);
        }
        errors++;
      }
    }
    if (data.properties !== void 0) {
      let data16 = data.properties;
      if (data16 && typeof data16 == "object" && !Array.isArray(data16)) {
        for (const key2 in data16) {
          if (typeof data16[key2] !== "string") {
            const err21 = { instancePath: instancePath + "/properties/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/properties/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err21];
            } else {
              vErrors.push(err21);
            }
            errors++;
          }
        }
      } else {
        const err22 = { instancePath: instancePath + "/properties", schemaPath: "#/properties/properties/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err22];
        } else {
          vErrors.push(err22);
        }
        errors++;
      }
    }
    if (data.descriptions !== void 0) {
      let data18 = data.descriptions;
      if (data18 && typeof data18 == "object" && !Array.isArray(data18)) {
        for (const key3 in data18) {
          if (typeof data18[key3] !== "string") {
            const err23 = { instancePath: instancePath + "/descriptions/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/descriptions/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err23];
            } else {
              vErrors.push(err23);
            }
            errors++;
          }
        }
      } else {
        const err24 = { instancePath: instancePath + "/descriptions", schemaPath: "#/properties/descriptions/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err24];
        } else {
          vErrors.push(err24);
        }
        errors++;
      }
    }
    if (data.variables !== void 0) {
      let data20 = data.variables;
      if (data20 && typeof data20 == "object" && !Array.isArray(data20)) {
        for (const key4 in data20) {
          if (typeof data20[key4] !== "string") {
            const err25 = { instancePath: instancePath + "/variables/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/variables/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err25];
            } else {
              vErrors.push(err25);
            }
            errors++;
          }
        }
      } else {
        const err26 = { instancePath: instancePath + "/variables", schemaPath: "#/properties/variables/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err26];
        } else {
          vErrors.push(err26);
        }
        errors++;
      }
    }
    if (data.steps !== void 0) {
      let data22 = data.steps;
      if (Array.isArray(data22)) {
        if (data22.length < 1) {
          const err27 = { instancePath: instancePath + "/steps", schemaPath: "#/properties/steps/minItems", keyword: "minItems", params: { limit: 1 }, message: "must NOT have fewer than 1 items" };
          if (vErrors === null) {
            vErrors = [err27];
          } else {
            vErrors.push(err27);
          }
          errors++;
        }
        const len2 = data22.length;
        var valid10 = len2 <= 1;
        if (!valid10) {
          for (let i2 = 1; i2 < len2; i2++) {
            const _errs51 = errors;
            if (!validate12(data22[i2], { instancePath: instancePath + "/steps/" + i2, parentData: data22, parentDataProperty: i2, rootData })) {
              vErrors = vErrors === null ? validate12.errors : vErrors.concat(validate12.errors);
              errors = vErrors.length;
            }
            var valid10 = _errs51 === errors;
          }
        }
        const len3 = data22.length;
        if (len3 > 0) {
          if (!validate23(data22[0], { instancePath: instancePath + "/steps/0", parentData: data22, parentDataProperty: 0, rootData })) {
            vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err28 = { instancePath: instancePath + "/steps", schemaPath: "#/properties/steps/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err28];
        } else {
          vErrors.push(err28);
        }
        errors++;
      }
    }
    if (data["on-fault"] !== void 0) {
      if (!validate18(data["on-fault"], { instancePath: instancePath + "/on-fault", parentData: data, parentDataProperty: "on-fault", rootData })) {
        vErrors = vErrors === null ? validate18.errors : vErrors.concat(validate18.errors);
        errors = vErrors.length;
      }
    }
    if (data.unused !== void 0) {
      let data26 = data.unused;
      if (Array.isArray(data26)) {
        const len4 = data26.length;
        for (let i3 = 0; i3 < len4; i3++) {
          if (!validate14(data26[i3], { instancePath: instancePath + "/unused/" + i3, parentData: data26, parentDataProperty: i3, rootData })) {
            vErrors = vErrors === null ? validate14.errors : vErrors.concat(validate14.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err29 = { instancePath: instancePath + "/unused", schemaPath: "#/properties/unused/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err29];
        } else {
          vErrors.push(err29);
        }
        errors++;
      }
    }
    if (data.other !== void 0) {
      let data28 = data.other;
      if (!(data28 && typeof data28 == "object" && !Array.isArray(data28))) {
        const err30 = { instancePath: instancePath + "/other", schemaPath: "#/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err30];
        } else {
          vErrors.push(err30);
        }
        errors++;
      }
    }
    if (data.files !== void 0) {
      let data29 = data.files;
      if (data29 && typeof data29 == "object" && !Array.isArray(data29)) {
        for (const key5 in data29) {
          if (typeof data29[key5] !== "string") {
            const err31 = { instancePath: instancePath + "/files/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/files/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err31];
            } else {
              vErrors.push(err31);
            }
            errors++;
          }
        }
      } else {
        const err32 = { instancePath: instancePath + "/files", schemaPath: "#/properties/files/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err32];
        } else {
          vErrors.push(err32);
        }
        errors++;
      }
    }
  } else {
    const err33 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err33];
    } else {
      vErrors.push(err33);
    }
    errors++;
  }
  validate11.errors = vErrors;
  return errors === 0;
}
function validate29(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
      if (!(func2.call(schema53.properties, key0) || pattern4.test(key0))) {
        const err0 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties" };
        if (vErrors === null) {
          vErrors = [err0];
        } else {
          vErrors.push(err0);
        }
        errors++;
      }
    }
    if (data.name !== void 0) {
      if (typeof data.name !== "string") {
        const err1 = { instancePath: instancePath + "/name", schemaPath: "#/properties/name/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err1];
        } else {
          vErrors.push(err1);
        }
        errors++;
      }
    }
    if (data.description !== void 0) {
      if (typeof data.description !== "string") {
        const err2 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.adapter !== void 0) {
      if (typeof data.adapter !== "string") {
        const err3 = { instancePath: instancePath + "/adapter", schemaPath: "#/properties/adapter/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err3];
        } else {
          vErrors.push(err3);
        }
        errors++;
      }
    }
    if (data.role !== void 0) {
      let data3 = data.role;
      if (!(data3 === "trigger" || data3 === "invoke" || data3 === "trigger and invoke")) {
        const err4 = { instancePath: instancePath + "/role", schemaPath: "#/properties/role/enum", keyword: "enum", params: { allowedValues: schema53.properties.role.enum }, message: "must be equal to one of the allowed values" };
        if (vErrors === null) {
          vErrors = [err4];
        } else {
          vErrors.push(err4);
        }
        errors++;
      }
    }
    if (data.security !== void 0) {
      if (typeof data.security !== "string") {
        const err5 = { instancePath: instancePath + "/security", schemaPath: "#/properties/security/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err5];
        } else {
          vErrors.push(err5);
        }
        errors++;
      }
    }
    if (data.agent !== void 0) {
      if (typeof data.agent !== "string") {
        const err6 = { instancePath: instancePath + "/agent", schemaPath: "#/properties/agent/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err6];
        } else {
          vErrors.push(err6);
        }
        errors++;
      }
    }
    if (data.properties !== void 0) {
      let data6 = data.properties;
      if (data6 && typeof data6 == "object" && !Array.isArray(data6)) {
        for (const key1 in data6) {
          if (typeof data6[key1] !== "string") {
            const err7 = { instancePath: instancePath + "/properties/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/properties/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err7];
            } else {
              vErrors.push(err7);
            }
            errors++;
          }
        }
      } else {
        const err8 = { instancePath: instancePath + "/properties", schemaPath: "#/properties/properties/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err8];
        } else {
          vErrors.push(err8);
        }
        errors++;
      }
    }
    if (data.attachments !== void 0) {
      let data8 = data.attachments;
      if (data8 && typeof data8 == "object" && !Array.isArray(data8)) {
        for (const key2 in data8) {
          if (typeof data8[key2] !== "string") {
            const err9 = { instancePath: instancePath + "/attachments/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/attachments/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err9];
            } else {
              vErrors.push(err9);
            }
            errors++;
          }
        }
      } else {
        const err10 = { instancePath: instancePath + "/attachments", schemaPath: "#/properties/attachments/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err10];
        } else {
          vErrors.push(err10);
        }
        errors++;
      }
    }
    if (data.other !== void 0) {
      let data10 = data.other;
      if (!(data10 && typeof data10 == "object" && !Array.isArray(data10))) {
        const err11 = { instancePath: instancePath + "/other", schemaPath: "#/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err11];
        } else {
          vErrors.push(err11);
        }
        errors++;
      }
    }
    for (const key3 in data) {
      if (pattern4.test(key3)) {
        if (typeof data[key3] !== "string") {
          const err12 = { instancePath: instancePath + "/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/otherCopy/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err12];
          } else {
            vErrors.push(err12);
          }
          errors++;
        }
      }
    }
  } else {
    const err13 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err13];
    } else {
      vErrors.push(err13);
    }
    errors++;
  }
  validate29.errors = vErrors;
  return errors === 0;
}
function validate31(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (data.columns === void 0) {
      const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "columns" }, message: "must have required property 'columns'" };
      if (vErrors === null) {
        vErrors = [err0];
      } else {
        vErrors.push(err0);
      }
      errors++;
    }
    if (data.rows === void 0) {
      const err1 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "rows" }, message: "must have required property 'rows'" };
      if (vErrors === null) {
        vErrors = [err1];
      } else {
        vErrors.push(err1);
      }
      errors++;
    }
    for (const key0 in data) {
      if (!(key0 === "description" || key0 === "columns" || key0 === "rows" || key0 === "other" || pattern4.test(key0))) {
        const err2 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.description !== void 0) {
      if (typeof data.description !== "string") {
        const err3 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err3];
        } else {
          vErrors.push(err3);
        }
        errors++;
      }
    }
    if (data.columns !== void 0) {
      let data1 = data.columns;
      if (Array.isArray(data1)) {
        const len0 = data1.length;
        for (let i0 = 0; i0 < len0; i0++) {
          if (typeof data1[i0] !== "string") {
            const err4 = { instancePath: instancePath + "/columns/" + i0, schemaPath: "#/properties/columns/items/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
        }
      } else {
        const err5 = { instancePath: instancePath + "/columns", schemaPath: "#/properties/columns/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err5];
        } else {
          vErrors.push(err5);
        }
        errors++;
      }
    }
    if (data.rows !== void 0) {
      let data3 = data.rows;
      if (Array.isArray(data3)) {
        const len1 = data3.length;
        for (let i1 = 0; i1 < len1; i1++) {
          let data4 = data3[i1];
          if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
            for (const key1 in data4) {
              if (typeof data4[key1] !== "string") {
                const err6 = { instancePath: instancePath + "/rows/" + i1 + "/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/rows/items/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
                if (vErrors === null) {
                  vErrors = [err6];
                } else {
                  vErrors.push(err6);
                }
                errors++;
              }
            }
          } else {
            const err7 = { instancePath: instancePath + "/rows/" + i1, schemaPath: "#/properties/rows/items/type", keyword: "type", params: { type: "object" }, message: "must be object" };
            if (vErrors === null) {
              vErrors = [err7];
            } else {
              vErrors.push(err7);
            }
            errors++;
          }
        }
      } else {
        const err8 = { instancePath: instancePath + "/rows", schemaPath: "#/properties/rows/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err8];
        } else {
          vErrors.push(err8);
        }
        errors++;
      }
    }
    if (data.other !== void 0) {
      let data6 = data.other;
      if (!(data6 && typeof data6 == "object" && !Array.isArray(data6))) {
        const err9 = { instancePath: instancePath + "/other", schemaPath: "#/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err9];
        } else {
          vErrors.push(err9);
        }
        errors++;
      }
    }
    for (const key2 in data) {
      if (pattern4.test(key2)) {
        if (typeof data[key2] !== "string") {
          const err10 = { instancePath: instancePath + "/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/otherCopy/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err10];
          } else {
            vErrors.push(err10);
          }
          errors++;
        }
      }
    }
  } else {
    const err11 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err11];
    } else {
      vErrors.push(err11);
    }
    errors++;
  }
  validate31.errors = vErrors;
  return errors === 0;
}
function validate33(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
      if (!(key0 === "name" || key0 === "description" || key0 === "functions" || key0 === "source" || key0 === "other" || key0 === "files" || pattern4.test(key0))) {
        const err0 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties" };
        if (vErrors === null) {
          vErrors = [err0];
        } else {
          vErrors.push(err0);
        }
        errors++;
      }
    }
    if (data.name !== void 0) {
      if (typeof data.name !== "string") {
        const err1 = { instancePath: instancePath + "/name", schemaPath: "#/properties/name/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err1];
        } else {
          vErrors.push(err1);
        }
        errors++;
      }
    }
    if (data.description !== void 0) {
      if (typeof data.description !== "string") {
        const err2 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/type", keyword: "type", params: { type: "string" }, message: "must be string" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.functions !== void 0) {
      let data2 = data.functions;
      if (data2 && typeof data2 == "object" && !Array.isArray(data2)) {
        for (const key1 in data2) {
          if (typeof data2[key1] !== "string") {
            const err3 = { instancePath: instancePath + "/functions/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/functions/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err3];
            } else {
              vErrors.push(err3);
            }
            errors++;
          }
        }
      } else {
        const err4 = { instancePath: instancePath + "/functions", schemaPath: "#/properties/functions/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err4];
        } else {
          vErrors.push(err4);
        }
        errors++;
      }
    }
    if (data.source !== void 0) {
      let data4 = data.source;
      if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
        for (const key2 in data4) {
          if (typeof data4[key2] !== "string") {
            const err5 = { instancePath: instancePath + "/source/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/source/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err5];
            } else {
              vErrors.push(err5);
            }
            errors++;
          }
        }
      } else {
        const err6 = { instancePath: instancePath + "/source", schemaPath: "#/properties/source/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err6];
        } else {
          vErrors.push(err6);
        }
        errors++;
      }
    }
    if (data.other !== void 0) {
      let data6 = data.other;
      if (!(data6 && typeof data6 == "object" && !Array.isArray(data6))) {
        const err7 = { instancePath: instancePath + "/other", schemaPath: "#/properties/other/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err7];
        } else {
          vErrors.push(err7);
        }
        errors++;
      }
    }
    if (data.files !== void 0) {
      let data7 = data.files;
      if (data7 && typeof data7 == "object" && !Array.isArray(data7)) {
        for (const key3 in data7) {
          if (typeof data7[key3] !== "string") {
            const err8 = { instancePath: instancePath + "/files/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/files/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err8];
            } else {
              vErrors.push(err8);
            }
            errors++;
          }
        }
      } else {
        const err9 = { instancePath: instancePath + "/files", schemaPath: "#/properties/files/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err9];
        } else {
          vErrors.push(err9);
        }
        errors++;
      }
    }
    for (const key4 in data) {
      if (pattern4.test(key4)) {
        if (typeof data[key4] !== "string") {
          const err10 = { instancePath: instancePath + "/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/otherCopy/type", keyword: "type", params: { type: "string" }, message: "must be string" };
          if (vErrors === null) {
            vErrors = [err10];
          } else {
            vErrors.push(err10);
          }
          errors++;
        }
      }
    }
  } else {
    const err11 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err11];
    } else {
      vErrors.push(err11);
    }
    errors++;
  }
  validate33.errors = vErrors;
  return errors === 0;
}
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (data.format === void 0) {
      const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "format" }, message: "must have required property 'format'" };
      if (vErrors === null) {
        vErrors = [err0];
      } else {
        vErrors.push(err0);
      }
      errors++;
    }
    if (data.integrations === void 0) {
      const err1 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "integrations" }, message: "must have required property 'integrations'" };
      if (vErrors === null) {
        vErrors = [err1];
      } else {
        vErrors.push(err1);
      }
      errors++;
    }
    for (const key0 in data) {
      if (!func2.call(schema11.properties, key0)) {
        const err2 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties" };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.format !== void 0) {
      if (1 !== data.format) {
        const err3 = { instancePath: instancePath + "/format", schemaPath: "#/properties/format/const", keyword: "const", params: { allowedValue: 1 }, message: "must be equal to constant" };
        if (vErrors === null) {
          vErrors = [err3];
        } else {
          vErrors.push(err3);
        }
        errors++;
      }
    }
    if (data.project !== void 0) {
      let data1 = data.project;
      if (!(data1 && typeof data1 == "object" && !Array.isArray(data1))) {
        const err4 = { instancePath: instancePath + "/project", schemaPath: "#/properties/project/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err4];
        } else {
          vErrors.push(err4);
        }
        errors++;
      }
    }
    if (data.package !== void 0) {
      let data2 = data.package;
      if (!(data2 && typeof data2 == "object" && !Array.isArray(data2))) {
        const err5 = { instancePath: instancePath + "/package", schemaPath: "#/properties/package/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err5];
        } else {
          vErrors.push(err5);
        }
        errors++;
      }
    }
    if (data.integrations !== void 0) {
      let data3 = data.integrations;
      if (Array.isArray(data3)) {
        const len0 = data3.length;
        for (let i0 = 0; i0 < len0; i0++) {
          if (!validate11(data3[i0], { instancePath: instancePath + "/integrations/" + i0, parentData: data3, parentDataProperty: i0, rootData })) {
            vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err6 = { instancePath: instancePath + "/integrations", schemaPath: "#/properties/integrations/type", keyword: "type", params: { type: "array" }, message: "must be array" };
        if (vErrors === null) {
          vErrors = [err6];
        } else {
          vErrors.push(err6);
        }
        errors++;
      }
    }
    if (data.connections !== void 0) {
      let data5 = data.connections;
      if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
        for (const key1 in data5) {
          if (!validate29(data5[key1], { instancePath: instancePath + "/connections/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), parentData: data5, parentDataProperty: key1, rootData })) {
            vErrors = vErrors === null ? validate29.errors : vErrors.concat(validate29.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err7 = { instancePath: instancePath + "/connections", schemaPath: "#/properties/connections/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err7];
        } else {
          vErrors.push(err7);
        }
        errors++;
      }
    }
    if (data.lookups !== void 0) {
      let data7 = data.lookups;
      if (data7 && typeof data7 == "object" && !Array.isArray(data7)) {
        for (const key2 in data7) {
          if (!validate31(data7[key2], { instancePath: instancePath + "/lookups/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), parentData: data7, parentDataProperty: key2, rootData })) {
            vErrors = vErrors === null ? validate31.errors : vErrors.concat(validate31.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err8 = { instancePath: instancePath + "/lookups", schemaPath: "#/properties/lookups/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err8];
        } else {
          vErrors.push(err8);
        }
        errors++;
      }
    }
    if (data.libraries !== void 0) {
      let data9 = data.libraries;
      if (data9 && typeof data9 == "object" && !Array.isArray(data9)) {
        for (const key3 in data9) {
          if (!validate33(data9[key3], { instancePath: instancePath + "/libraries/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), parentData: data9, parentDataProperty: key3, rootData })) {
            vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err9 = { instancePath: instancePath + "/libraries", schemaPath: "#/properties/libraries/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err9];
        } else {
          vErrors.push(err9);
        }
        errors++;
      }
    }
    if (data.schedules !== void 0) {
      let data11 = data.schedules;
      if (!(data11 && typeof data11 == "object" && !Array.isArray(data11))) {
        const err10 = { instancePath: instancePath + "/schedules", schemaPath: "#/properties/schedules/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err10];
        } else {
          vErrors.push(err10);
        }
        errors++;
      }
    }
    if (data.events !== void 0) {
      let data12 = data.events;
      if (!(data12 && typeof data12 == "object" && !Array.isArray(data12))) {
        const err11 = { instancePath: instancePath + "/events", schemaPath: "#/properties/events/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err11];
        } else {
          vErrors.push(err11);
        }
        errors++;
      }
    }
    if (data.deployments !== void 0) {
      let data13 = data.deployments;
      if (!(data13 && typeof data13 == "object" && !Array.isArray(data13))) {
        const err12 = { instancePath: instancePath + "/deployments", schemaPath: "#/properties/deployments/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err12];
        } else {
          vErrors.push(err12);
        }
        errors++;
      }
    }
    if (data["agent-tools"] !== void 0) {
      let data14 = data["agent-tools"];
      if (!(data14 && typeof data14 == "object" && !Array.isArray(data14))) {
        const err13 = { instancePath: instancePath + "/agent-tools", schemaPath: "#/properties/agent-tools/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err13];
        } else {
          vErrors.push(err13);
        }
        errors++;
      }
    }
    if (data["agent-patterns"] !== void 0) {
      let data15 = data["agent-patterns"];
      if (!(data15 && typeof data15 == "object" && !Array.isArray(data15))) {
        const err14 = { instancePath: instancePath + "/agent-patterns", schemaPath: "#/properties/agent-patterns/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err14];
        } else {
          vErrors.push(err14);
        }
        errors++;
      }
    }
    if (data.prompts !== void 0) {
      let data16 = data.prompts;
      if (!(data16 && typeof data16 == "object" && !Array.isArray(data16))) {
        const err15 = { instancePath: instancePath + "/prompts", schemaPath: "#/properties/prompts/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err15];
        } else {
          vErrors.push(err15);
        }
        errors++;
      }
    }
    if (data.assets !== void 0) {
      let data17 = data.assets;
      if (!(data17 && typeof data17 == "object" && !Array.isArray(data17))) {
        const err16 = { instancePath: instancePath + "/assets", schemaPath: "#/properties/assets/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err16];
        } else {
          vErrors.push(err16);
        }
        errors++;
      }
    }
    if (data.files !== void 0) {
      let data18 = data.files;
      if (data18 && typeof data18 == "object" && !Array.isArray(data18)) {
        for (const key4 in data18) {
          if (typeof data18[key4] !== "string") {
            const err17 = { instancePath: instancePath + "/files/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/files/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string" };
            if (vErrors === null) {
              vErrors = [err17];
            } else {
              vErrors.push(err17);
            }
            errors++;
          }
        }
      } else {
        const err18 = { instancePath: instancePath + "/files", schemaPath: "#/properties/files/type", keyword: "type", params: { type: "object" }, message: "must be object" };
        if (vErrors === null) {
          vErrors = [err18];
        } else {
          vErrors.push(err18);
        }
        errors++;
      }
    }
  } else {
    const err19 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object" };
    if (vErrors === null) {
      vErrors = [err19];
    } else {
      vErrors.push(err19);
    }
    errors++;
  }
  validate10.errors = vErrors;
  return errors === 0;
}
var matchesFlowSchema, schema11, func2, schema12, schema15, schema20, schema16, schema18, wrapper0, wrapper2, pattern0, pattern3, wrapper1, schema53, pattern4;
var init_schema_validator = __esm({
  "src/flow/schema-validator.ts"() {
    "use strict";
    matchesFlowSchema = validate10;
    schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "iarlint flow.yaml", "description": "An OIC export as iarlint prints it.", "type": "object", "required": ["format", "integrations"], "properties": { "format": { "description": "The version of this layout.", "const": 1 }, "project": { "description": "The project of a .car.", "type": "object" }, "package": { "description": "The package of a .par.", "type": "object" }, "integrations": { "description": "Sorted by code, then version.", "type": "array", "items": { "$ref": "#/definitions/integration" } }, "connections": { "description": "By code.", "type": "object", "additionalProperties": { "$ref": "#/definitions/connection" } }, "lookups": { "description": "By name.", "type": "object", "additionalProperties": { "$ref": "#/definitions/lookup" } }, "libraries": { "description": "By code and version.", "type": "object", "additionalProperties": { "$ref": "#/definitions/library" } }, "schedules": { "description": "Schedules that belong to no integration of the export.", "type": "object" }, "events": { "description": "Event types, by code.", "type": "object" }, "deployments": { "description": "Deployments, by code.", "type": "object" }, "agent-tools": { "description": "Tools of agents, by code and version.", "type": "object" }, "agent-patterns": { "description": "Patterns of agents, by code and version.", "type": "object" }, "prompts": { "description": "Prompt templates, by code and version.", "type": "object" }, "assets": { "description": "Other parts in a generic form, by path.", "type": "object" }, "files": { "description": 'Files with no readable form: base name, and a digest, "<digest>, unreadable" or "missing".', "type": "object", "additionalProperties": { "type": "string" } } }, "additionalProperties": false, "definitions": { "integration": { "description": "One version of an integration or agent.", "type": "object", "required": ["integration", "steps"], "properties": { "integration": { "description": "Its code.", "type": "string" }, "version": { "description": "Its version.", "type": "string" }, "name": { "description": "Its name, where that is not its code.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" }, "style": { "description": "Absent for an orchestration.", "enum": ["wired", "agent", "flat"] }, "attributes": { "description": "Package, keywords and other attributes.", "type": "object" }, "runs": { "description": "When a scheduled integration runs.", "type": "array", "items": { "type": "object" } }, "tracking": { "$ref": "#/definitions/tracking" }, "properties": { "description": "Integration properties and their defaults.", "type": "object", "additionalProperties": { "type": "string" } }, "descriptions": { "description": "Descriptions of properties.", "type": "object", "additionalProperties": { "type": "string" } }, "variables": { "description": "Global variables and their types.", "type": "object", "additionalProperties": { "type": "string" } }, "steps": { "description": "The trigger, then the actions in run order.", "type": "array", "minItems": 1, "items": [{ "$ref": "#/definitions/start" }], "additionalItems": { "$ref": "#/definitions/action" } }, "on-fault": { "$ref": "#/definitions/handlers" }, "unused": { "description": "Declarations that no step uses, and undeclared folders. They do not run.", "type": "array", "items": { "$ref": "#/definitions/keys" } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" }, "files": { "description": 'Files with no readable form: base name, and a digest, "<digest>, unreadable" or "missing".', "type": "object", "additionalProperties": { "type": "string" } } }, "additionalProperties": false }, "start": { "description": "What starts an integration.", "type": "object", "allOf": [{ "$ref": "#/definitions/step" }], "anyOf": [{ "required": ["trigger"] }, { "required": ["schedule"] }, { "required": ["subscribe"] }, { "required": ["pick"] }] }, "action": { "description": "A step after the trigger.", "type": "object", "allOf": [{ "$ref": "#/definitions/step" }], "anyOf": [{ "required": ["map"] }, { "required": ["invoke"] }, { "required": ["publish"] }, { "required": ["reply"] }, { "required": ["fault-return"] }, { "required": ["stop"] }, { "required": ["rethrow"] }, { "required": ["throw"] }, { "required": ["assign"] }, { "required": ["stitch"] }, { "required": ["switch"] }, { "required": ["for-each"] }, { "required": ["while"] }, { "required": ["parallel"] }, { "required": ["scope"] }, { "required": ["stage-file"] }, { "required": ["notify"] }, { "required": ["log"] }, { "required": ["wait"] }, { "required": ["javascript"] }, { "required": ["note"] }, { "required": ["agent"] }, { "required": ["template"] }, { "required": ["memory"] }] }, "handlers": { "description": "Fault handlers.", "type": "array", "items": { "description": "A fault handler.", "type": "object", "allOf": [{ "$ref": "#/definitions/step" }], "anyOf": [{ "required": ["catch"] }] } }, "step": { "description": "A step or branch. Its first key is its kind, which decides the keys that it may have.", "type": "object", "allOf": [{ "$ref": "#/definitions/keys" }], "dependencies": { "trigger": { "propertyNames": { "anyOf": [{ "enum": ["trigger", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples", "tracking", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "schedule": { "propertyNames": { "anyOf": [{ "enum": ["schedule", "parameters", "descriptions"] }, { "$ref": "#/definitions/commonKey" }] } }, "subscribe": { "propertyNames": { "anyOf": [{ "enum": ["subscribe", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples"] }, { "$ref": "#/definitions/commonKey" }] } }, "pick": { "propertyNames": { "anyOf": [{ "enum": ["pick", "branches"] }, { "$ref": "#/definitions/commonKey" }] }, "required": ["branches"], "properties": { "branches": { "type": "array", "minItems": 1, "items": { "type": "object", "anyOf": [{ "required": ["trigger"] }] } } } }, "map": { "propertyNames": { "anyOf": [{ "enum": ["map", "fault", "source", "root", "fields", "xslt", "undeclared"] }, { "$ref": "#/definitions/commonKey" }] } }, "invoke": { "propertyNames": { "anyOf": [{ "enum": ["invoke", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples"] }, { "$ref": "#/definitions/commonKey" }] } }, "publish": { "propertyNames": { "anyOf": [{ "enum": ["publish", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples"] }, { "$ref": "#/definitions/commonKey" }] } }, "reply": { "propertyNames": { "anyOf": [{ "enum": ["reply"] }, { "$ref": "#/definitions/commonKey" }] } }, "fault-return": { "propertyNames": { "anyOf": [{ "enum": ["fault-return", "fault"] }, { "$ref": "#/definitions/commonKey" }] } }, "stop": { "propertyNames": { "anyOf": [{ "enum": ["stop"] }, { "$ref": "#/definitions/commonKey" }] } }, "rethrow": { "propertyNames": { "anyOf": [{ "enum": ["rethrow"] }, { "$ref": "#/definitions/commonKey" }] } }, "throw": { "propertyNames": { "anyOf": [{ "enum": ["throw", "code", "reason", "details", "unless"] }, { "$ref": "#/definitions/commonKey" }] } }, "assign": { "propertyNames": { "anyOf": [{ "enum": ["assign", "set"] }, { "$ref": "#/definitions/commonKey" }] } }, "stitch": { "propertyNames": { "anyOf": [{ "enum": ["stitch", "statements"] }, { "$ref": "#/definitions/commonKey" }] } }, "switch": { "propertyNames": { "anyOf": [{ "enum": ["switch", "branches"] }, { "$ref": "#/definitions/commonKey" }] }, "required": ["branches"], "properties": { "branches": { "type": "array", "minItems": 1, "items": { "type": "object", "anyOf": [{ "required": ["when"] }, { "required": ["otherwise"] }] } } } }, "for-each": { "propertyNames": { "anyOf": [{ "enum": ["for-each", "over", "as", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "while": { "propertyNames": { "anyOf": [{ "enum": ["while", "condition", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "parallel": { "propertyNames": { "anyOf": [{ "enum": ["parallel", "branches"] }, { "$ref": "#/definitions/commonKey" }] }, "required": ["branches"], "properties": { "branches": { "type": "array", "minItems": 1, "items": { "type": "object", "anyOf": [{ "required": ["branch"] }] } } } }, "scope": { "propertyNames": { "anyOf": [{ "enum": ["scope", "steps", "on-fault"] }, { "$ref": "#/definitions/commonKey" }] } }, "stage-file": { "propertyNames": { "anyOf": [{ "enum": ["stage-file", "operation", "request", "response", "samples", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "notify": { "propertyNames": { "anyOf": [{ "enum": ["notify", "from", "to", "cc", "bcc", "subject", "body", "parameters"] }, { "$ref": "#/definitions/commonKey" }] } }, "log": { "propertyNames": { "anyOf": [{ "enum": ["log", "message"] }, { "$ref": "#/definitions/commonKey" }] } }, "wait": { "propertyNames": { "anyOf": [{ "enum": ["wait", "seconds"] }, { "$ref": "#/definitions/commonKey" }] } }, "javascript": { "propertyNames": { "anyOf": [{ "enum": ["javascript", "function"] }, { "$ref": "#/definitions/commonKey" }] } }, "note": { "propertyNames": { "anyOf": [{ "enum": ["note"] }, { "$ref": "#/definitions/commonKey" }] } }, "agent": { "propertyNames": { "anyOf": [{ "enum": ["agent"] }, { "$ref": "#/definitions/commonKey" }] } }, "template": { "propertyNames": { "anyOf": [{ "enum": ["template"] }, { "$ref": "#/definitions/commonKey" }] } }, "memory": { "propertyNames": { "anyOf": [{ "enum": ["memory"] }, { "$ref": "#/definitions/commonKey" }] } }, "when": { "propertyNames": { "anyOf": [{ "enum": ["when", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "otherwise": { "propertyNames": { "anyOf": [{ "enum": ["otherwise", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "branch": { "propertyNames": { "anyOf": [{ "enum": ["branch", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "catch": { "propertyNames": { "anyOf": [{ "enum": ["catch", "source", "steps"] }, { "$ref": "#/definitions/commonKey" }] } } } }, "commonKey": { "description": "Keys that any step may have.", "enum": ["name", "description", "inputs", "jq", "texts", "settings", "file-format", "schema", "reads", "namespaces", "other", "files"] }, "keys": { "description": "Every key that a step can have.", "type": "object", "properties": { "trigger": { "description": "A trigger, by its endpoint name.", "type": ["string", "null"] }, "schedule": { "description": "The schedule that starts the integration.", "type": ["string", "null"] }, "subscribe": { "description": "A subscription to an OIC event.", "type": ["string", "null"] }, "pick": { "description": "A trigger with several operations.", "type": ["string", "null"] }, "map": { "description": "A map, named after its target.", "type": ["string", "null"] }, "invoke": { "description": "A call through a connection, or to another integration.", "type": ["string", "null"] }, "publish": { "description": "Publishes an OIC event.", "type": ["string", "null"] }, "reply": { "description": "Returns the response to the trigger's caller.", "type": ["string", "null"] }, "fault-return": { "description": "Returns a fault to the trigger's caller.", "type": ["string", "null"] }, "stop": { "description": "Ends the run.", "type": ["string", "null"] }, "rethrow": { "description": "Throws the fault again from a handler.", "type": ["string", "null"] }, "throw": { "description": "Throws a new fault.", "type": ["string", "null"] }, "assign": { "description": "Sets variables.", "type": ["string", "null"] }, "stitch": { "description": "A data stitch.", "type": ["string", "null"] }, "switch": { "description": "Takes the first branch whose condition holds.", "type": ["string", "null"] }, "for-each": { "description": "Repeats its steps for each element.", "type": ["string", "null"] }, "while": { "description": "Repeats its steps while a condition holds.", "type": ["string", "null"] }, "parallel": { "description": "Runs its branches at the same time.", "type": ["string", "null"] }, "scope": { "description": "Groups steps under their own fault handlers.", "type": ["string", "null"] }, "stage-file": { "description": "A stage-file operation. It has steps when it reads in segments.", "type": ["string", "null"] }, "notify": { "description": "Sends an e-mail.", "type": ["string", "null"] }, "log": { "description": "Writes to the activity stream.", "type": ["string", "null"] }, "wait": { "description": "Pauses the run.", "type": ["string", "null"] }, "javascript": { "description": "Calls a library function.", "type": ["string", "null"] }, "note": { "description": "A note. It does nothing.", "type": ["string", "null"] }, "agent": { "description": "An AI agent.", "type": ["string", "null"] }, "template": { "description": "Builds a message in an agent's flow.", "type": ["string", "null"] }, "memory": { "description": "Writes to an agent pattern's memory.", "type": ["string", "null"] }, "when": { "description": "A branch of a switch, by its condition.", "type": ["string", "null"] }, "otherwise": { "description": "The branch taken when no condition holds.", "type": ["string", "null"] }, "branch": { "description": "A branch of a parallel action.", "type": ["string", "null"] }, "catch": { "description": 'A fault handler, by the name of its fault or "all".', "type": ["string", "null"] }, "unknown": { "description": "An unfamiliar element of the orchestration. It is printed, and is never valid.", "type": ["string", "null"] }, "declaration": { "description": 'Under "unused": a declaration of this type.', "type": ["string", "null"] }, "folder": { "description": 'Under "unused": a folder that project.xml does not declare, and the step that it lies under.', "type": ["string", "null"] }, "name": { "description": "A branch's label, or a name that the step has beside the one that it goes by.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" }, "connection": { "description": "The connection's code. An expression if it starts with =.", "type": "string" }, "adapter": { "description": "The adapter that the endpoint was configured with.", "type": "string" }, "calls": { "description": "The code and version of the integration that a local call runs.", "type": "string" }, "endpoint": { "description": "HTTP method and path.", "type": "string" }, "operation": { "description": "The SOAP, adapter or stage-file operation.", "type": "string" }, "object": { "description": "The table, stored procedure, business object, service, report or queue that it acts on.", "type": "string" }, "file-format": { "description": "How a staged or FTP file is laid out: delimiter, line-end, quote, encoding, header and so on.", "type": "object", "properties": { "columns": { "description": "By record and column: its width, and whatever else it does not share with the others.", "type": "object", "additionalProperties": { "type": "object", "additionalProperties": { "type": "string" } } } }, "additionalProperties": { "type": "string" } }, "undeclared": { "description": "Variables that a map reads, though its stylesheet has no parameter for them.", "type": "array", "items": { "type": "string" } }, "exchange": { "description": "one-way, asynchronous or poll. Absent for request and response.", "type": "string" }, "sql": { "description": "The SQL statement.", "type": "string" }, "tracking": { "$ref": "#/definitions/tracking" }, "parameters": { "description": "Schedule parameters and their defaults, or the {NAME} parameters of an e-mail.", "type": "object", "additionalProperties": { "type": "string" } }, "descriptions": { "description": "Descriptions of schedule parameters.", "type": "object", "additionalProperties": { "type": "string" } }, "fault": { "description": "The fault that is returned or filled.", "type": "string" }, "source": { "description": "The step whose message a map reads as /, or whose fault a handler catches.", "type": "string" }, "root": { "description": "A map's root element, where it is not the one that its target declares.", "type": "string" }, "fields": { "description": "A map's target fields and instructions, in order.", "type": "array", "items": { "$ref": "#/definitions/mapItem" } }, "xslt": { "description": "What a stylesheet holds beside its main template.", "type": "array", "items": { "$ref": "#/definitions/mapItem" } }, "set": { "description": "One variable per item, in order.", "type": "array", "items": { "type": "object", "minProperties": 1, "patternProperties": { "^\\$": { "description": "The new value. An expression if it starts with =.", "type": "string" } }, "properties": { "type": { "description": "Absent for string.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" } }, "additionalProperties": false } }, "statements": { "description": "A stitch's statements, in order.", "type": "array", "items": { "description": "One statement.", "type": "object", "properties": { "assign": { "description": "The target to set. An expression if it starts with =.", "type": "string" }, "append": { "description": "The list to add to. An expression if it starts with =.", "type": "string" }, "remove": { "description": "The element to remove. An expression if it starts with =.", "type": "string" }, "value": { "description": "The value. An expression if it starts with =.", "type": "string" }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" } }, "additionalProperties": false } }, "condition": { "description": "A while loop's condition. An expression if it starts with =.", "type": "string" }, "over": { "description": "The repeating element. An expression if it starts with =.", "type": "string" }, "as": { "description": "The variable that holds the current element.", "type": "string", "pattern": "^\\$" }, "seconds": { "description": "How long to wait. An expression if it starts with =.", "type": "string" }, "message": { "description": "What is logged. An expression if it starts with =.", "type": "string" }, "code": { "description": "The fault's code. An expression if it starts with =.", "type": "string" }, "reason": { "description": "The fault's reason. An expression if it starts with =.", "type": "string" }, "details": { "description": "The fault's details. An expression if it starts with =.", "type": "string" }, "unless": { "description": "The fault is skipped when this holds. An expression if it starts with =.", "type": "string" }, "from": { "description": "The sender. An expression if it starts with =.", "type": "string" }, "to": { "description": "The recipients. An expression if it starts with =.", "type": "string" }, "cc": { "description": "Copy recipients. An expression if it starts with =.", "type": "string" }, "bcc": { "description": "Blind copy recipients. An expression if it starts with =.", "type": "string" }, "subject": { "description": "The subject. An expression if it starts with =.", "type": "string" }, "body": { "description": "The body. {NAME} stands for a parameter. An expression if it starts with =.", "type": "string" }, "function": { "description": "Library, version, file and function.", "type": "string" }, "inputs": { "description": "The step's other expressions: file names, arguments.", "type": "object", "additionalProperties": { "type": "string" } }, "jq": { "description": "Expressions in jq.", "type": "object", "additionalProperties": { "type": "string" } }, "texts": { "description": "Prompts and templates, by file name.", "type": "object", "additionalProperties": { "type": "string" } }, "settings": { "description": "Adapter and action settings that are not noise, under Oracle's keys.", "type": "object", "additionalProperties": { "type": "string" } }, "request": { "description": "The request's fields and their types.", "type": "object", "additionalProperties": { "type": "string" } }, "response": { "description": "The response's fields and their types.", "type": "object", "additionalProperties": { "type": "string" } }, "schema": { "description": "A digest of whatever the outlines do not show.", "type": "string", "pattern": "^[0-9a-f ]+$" }, "samples": { "description": "Sample payloads.", "type": "object", "additionalProperties": { "type": "string" } }, "reads": { "description": "Variables that hold the message of a step with another name.", "type": "object", "additionalProperties": { "type": "string" } }, "namespaces": { "description": "Names that are not in the namespace that their schema gives, by namespace.", "type": "object", "additionalProperties": { "type": "string" } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" }, "files": { "description": 'Files with no readable form: base name, and a digest, "<digest>, unreadable" or "missing".', "type": "object", "additionalProperties": { "type": "string" } }, "steps": { "description": "The steps inside, in run order.", "type": "array", "items": { "$ref": "#/definitions/action" } }, "branches": { "description": "The branches, in order.", "type": "array", "items": { "$ref": "#/definitions/step" } }, "on-fault": { "$ref": "#/definitions/handlers" } }, "additionalProperties": false, "minProperties": 1 }, "mapItem": { "type": "object", "if": { "anyOf": [{ "required": ["for-each"] }, { "required": ["if"] }, { "required": ["choose"] }, { "required": ["when"] }, { "required": ["otherwise"] }, { "required": ["copy-of"] }, { "required": ["variable"] }, { "required": ["xsl"] }] }, "then": { "description": "An XSLT instruction.", "type": "object", "properties": { "for-each": { "description": "Repeats its fields for each element. An expression if it starts with =.", "type": "string" }, "if": { "description": "Writes its fields when this holds. An expression if it starts with =.", "type": "string" }, "choose": { "description": 'Its fields are "when" and "otherwise" items.', "type": "null" }, "when": { "description": "A case of a choose. An expression if it starts with =.", "type": "string" }, "otherwise": { "description": "The last case of a choose.", "type": "null" }, "copy-of": { "description": "Copies these elements. An expression if it starts with =.", "type": "string" }, "variable": { "description": "An XSLT variable's name.", "type": "string" }, "xsl": { "description": "An instruction with no short form.", "type": "string" }, "in": { "description": "The target element that it stands in. The paths of its fields start there.", "type": "string" }, "value": { "description": "The variable's value. An expression if it starts with =.", "type": "string" }, "with": { "description": "The instruction's attributes.", "type": "object", "additionalProperties": { "type": "string" } }, "fields": { "description": "What it writes.", "type": "array", "items": { "$ref": "#/definitions/mapItem" } } }, "additionalProperties": false }, "else": { "description": "A target field and its value.", "minProperties": 1, "maxProperties": 1, "additionalProperties": { "type": "string" } } }, "tracking": { "description": "Business identifiers.", "type": "array", "items": { "description": "One identifier.", "type": "object", "required": ["field"], "properties": { "field": { "description": "Its name.", "type": "string" }, "value": { "description": "Where it comes from. An expression if it starts with =.", "type": "string" }, "variable": { "description": "The variable that holds it.", "type": "string" }, "primary": { "description": "The primary identifier.", "const": true }, "description": { "description": "The description typed in the designer.", "type": "string" }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" } }, "additionalProperties": false } }, "otherCopy": { "description": "Where the archives of a package disagree: the lines in which the copy of these integrations differs.", "type": "string" }, "connection": { "description": "A connection.", "patternProperties": { "^copy in ": { "$ref": "#/definitions/otherCopy" } }, "type": "object", "properties": { "name": { "description": "Its name, where that is not its code.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" }, "adapter": { "description": "The adapter.", "type": "string" }, "role": { "description": "What it may be used for.", "enum": ["trigger", "invoke", "trigger and invoke"] }, "security": { "description": "The security policy.", "type": "string" }, "agent": { "description": "The connectivity agent group.", "type": "string" }, "properties": { "description": "Properties with a value of their own.", "type": "object", "additionalProperties": { "type": "string" } }, "attachments": { "description": "By property: the file's name and a digest.", "type": "object", "additionalProperties": { "type": "string" } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" } }, "additionalProperties": false }, "lookup": { "description": "A lookup.", "patternProperties": { "^copy in ": { "$ref": "#/definitions/otherCopy" } }, "type": "object", "required": ["columns", "rows"], "properties": { "description": { "description": "The description typed in the designer.", "type": "string" }, "columns": { "description": "Its columns.", "type": "array", "items": { "type": "string" } }, "rows": { "description": "Its rows, in order.", "type": "array", "items": { "description": "Column and cell.", "type": "object", "additionalProperties": { "type": "string" } } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" } }, "additionalProperties": false }, "library": { "description": "A JavaScript library.", "patternProperties": { "^copy in ": { "$ref": "#/definitions/otherCopy" } }, "type": "object", "properties": { "name": { "description": "Its name, where that is not its code.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" }, "functions": { "description": "Signatures, and where each may be used.", "type": "object", "additionalProperties": { "type": "string" } }, "source": { "description": "Source code, by file name.", "type": "object", "additionalProperties": { "type": "string" } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" }, "files": { "description": 'Files with no readable form: base name, and a digest, "<digest>, unreadable" or "missing".', "type": "object", "additionalProperties": { "type": "string" } } }, "additionalProperties": false } } };
    func2 = Object.prototype.hasOwnProperty;
    schema12 = { "description": "One version of an integration or agent.", "type": "object", "required": ["integration", "steps"], "properties": { "integration": { "description": "Its code.", "type": "string" }, "version": { "description": "Its version.", "type": "string" }, "name": { "description": "Its name, where that is not its code.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" }, "style": { "description": "Absent for an orchestration.", "enum": ["wired", "agent", "flat"] }, "attributes": { "description": "Package, keywords and other attributes.", "type": "object" }, "runs": { "description": "When a scheduled integration runs.", "type": "array", "items": { "type": "object" } }, "tracking": { "$ref": "#/definitions/tracking" }, "properties": { "description": "Integration properties and their defaults.", "type": "object", "additionalProperties": { "type": "string" } }, "descriptions": { "description": "Descriptions of properties.", "type": "object", "additionalProperties": { "type": "string" } }, "variables": { "description": "Global variables and their types.", "type": "object", "additionalProperties": { "type": "string" } }, "steps": { "description": "The trigger, then the actions in run order.", "type": "array", "minItems": 1, "items": [{ "$ref": "#/definitions/start" }], "additionalItems": { "$ref": "#/definitions/action" } }, "on-fault": { "$ref": "#/definitions/handlers" }, "unused": { "description": "Declarations that no step uses, and undeclared folders. They do not run.", "type": "array", "items": { "$ref": "#/definitions/keys" } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" }, "files": { "description": 'Files with no readable form: base name, and a digest, "<digest>, unreadable" or "missing".', "type": "object", "additionalProperties": { "type": "string" } } }, "additionalProperties": false };
    schema15 = { "description": "A step or branch. Its first key is its kind, which decides the keys that it may have.", "type": "object", "allOf": [{ "$ref": "#/definitions/keys" }], "dependencies": { "trigger": { "propertyNames": { "anyOf": [{ "enum": ["trigger", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples", "tracking", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "schedule": { "propertyNames": { "anyOf": [{ "enum": ["schedule", "parameters", "descriptions"] }, { "$ref": "#/definitions/commonKey" }] } }, "subscribe": { "propertyNames": { "anyOf": [{ "enum": ["subscribe", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples"] }, { "$ref": "#/definitions/commonKey" }] } }, "pick": { "propertyNames": { "anyOf": [{ "enum": ["pick", "branches"] }, { "$ref": "#/definitions/commonKey" }] }, "required": ["branches"], "properties": { "branches": { "type": "array", "minItems": 1, "items": { "type": "object", "anyOf": [{ "required": ["trigger"] }] } } } }, "map": { "propertyNames": { "anyOf": [{ "enum": ["map", "fault", "source", "root", "fields", "xslt", "undeclared"] }, { "$ref": "#/definitions/commonKey" }] } }, "invoke": { "propertyNames": { "anyOf": [{ "enum": ["invoke", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples"] }, { "$ref": "#/definitions/commonKey" }] } }, "publish": { "propertyNames": { "anyOf": [{ "enum": ["publish", "connection", "adapter", "calls", "endpoint", "operation", "object", "exchange", "sql", "request", "response", "samples"] }, { "$ref": "#/definitions/commonKey" }] } }, "reply": { "propertyNames": { "anyOf": [{ "enum": ["reply"] }, { "$ref": "#/definitions/commonKey" }] } }, "fault-return": { "propertyNames": { "anyOf": [{ "enum": ["fault-return", "fault"] }, { "$ref": "#/definitions/commonKey" }] } }, "stop": { "propertyNames": { "anyOf": [{ "enum": ["stop"] }, { "$ref": "#/definitions/commonKey" }] } }, "rethrow": { "propertyNames": { "anyOf": [{ "enum": ["rethrow"] }, { "$ref": "#/definitions/commonKey" }] } }, "throw": { "propertyNames": { "anyOf": [{ "enum": ["throw", "code", "reason", "details", "unless"] }, { "$ref": "#/definitions/commonKey" }] } }, "assign": { "propertyNames": { "anyOf": [{ "enum": ["assign", "set"] }, { "$ref": "#/definitions/commonKey" }] } }, "stitch": { "propertyNames": { "anyOf": [{ "enum": ["stitch", "statements"] }, { "$ref": "#/definitions/commonKey" }] } }, "switch": { "propertyNames": { "anyOf": [{ "enum": ["switch", "branches"] }, { "$ref": "#/definitions/commonKey" }] }, "required": ["branches"], "properties": { "branches": { "type": "array", "minItems": 1, "items": { "type": "object", "anyOf": [{ "required": ["when"] }, { "required": ["otherwise"] }] } } } }, "for-each": { "propertyNames": { "anyOf": [{ "enum": ["for-each", "over", "as", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "while": { "propertyNames": { "anyOf": [{ "enum": ["while", "condition", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "parallel": { "propertyNames": { "anyOf": [{ "enum": ["parallel", "branches"] }, { "$ref": "#/definitions/commonKey" }] }, "required": ["branches"], "properties": { "branches": { "type": "array", "minItems": 1, "items": { "type": "object", "anyOf": [{ "required": ["branch"] }] } } } }, "scope": { "propertyNames": { "anyOf": [{ "enum": ["scope", "steps", "on-fault"] }, { "$ref": "#/definitions/commonKey" }] } }, "stage-file": { "propertyNames": { "anyOf": [{ "enum": ["stage-file", "operation", "request", "response", "samples", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "notify": { "propertyNames": { "anyOf": [{ "enum": ["notify", "from", "to", "cc", "bcc", "subject", "body", "parameters"] }, { "$ref": "#/definitions/commonKey" }] } }, "log": { "propertyNames": { "anyOf": [{ "enum": ["log", "message"] }, { "$ref": "#/definitions/commonKey" }] } }, "wait": { "propertyNames": { "anyOf": [{ "enum": ["wait", "seconds"] }, { "$ref": "#/definitions/commonKey" }] } }, "javascript": { "propertyNames": { "anyOf": [{ "enum": ["javascript", "function"] }, { "$ref": "#/definitions/commonKey" }] } }, "note": { "propertyNames": { "anyOf": [{ "enum": ["note"] }, { "$ref": "#/definitions/commonKey" }] } }, "agent": { "propertyNames": { "anyOf": [{ "enum": ["agent"] }, { "$ref": "#/definitions/commonKey" }] } }, "template": { "propertyNames": { "anyOf": [{ "enum": ["template"] }, { "$ref": "#/definitions/commonKey" }] } }, "memory": { "propertyNames": { "anyOf": [{ "enum": ["memory"] }, { "$ref": "#/definitions/commonKey" }] } }, "when": { "propertyNames": { "anyOf": [{ "enum": ["when", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "otherwise": { "propertyNames": { "anyOf": [{ "enum": ["otherwise", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "branch": { "propertyNames": { "anyOf": [{ "enum": ["branch", "steps"] }, { "$ref": "#/definitions/commonKey" }] } }, "catch": { "propertyNames": { "anyOf": [{ "enum": ["catch", "source", "steps"] }, { "$ref": "#/definitions/commonKey" }] } } } };
    schema20 = { "description": "Keys that any step may have.", "enum": ["name", "description", "inputs", "jq", "texts", "settings", "file-format", "schema", "reads", "namespaces", "other", "files"] };
    schema16 = { "description": "Every key that a step can have.", "type": "object", "properties": { "trigger": { "description": "A trigger, by its endpoint name.", "type": ["string", "null"] }, "schedule": { "description": "The schedule that starts the integration.", "type": ["string", "null"] }, "subscribe": { "description": "A subscription to an OIC event.", "type": ["string", "null"] }, "pick": { "description": "A trigger with several operations.", "type": ["string", "null"] }, "map": { "description": "A map, named after its target.", "type": ["string", "null"] }, "invoke": { "description": "A call through a connection, or to another integration.", "type": ["string", "null"] }, "publish": { "description": "Publishes an OIC event.", "type": ["string", "null"] }, "reply": { "description": "Returns the response to the trigger's caller.", "type": ["string", "null"] }, "fault-return": { "description": "Returns a fault to the trigger's caller.", "type": ["string", "null"] }, "stop": { "description": "Ends the run.", "type": ["string", "null"] }, "rethrow": { "description": "Throws the fault again from a handler.", "type": ["string", "null"] }, "throw": { "description": "Throws a new fault.", "type": ["string", "null"] }, "assign": { "description": "Sets variables.", "type": ["string", "null"] }, "stitch": { "description": "A data stitch.", "type": ["string", "null"] }, "switch": { "description": "Takes the first branch whose condition holds.", "type": ["string", "null"] }, "for-each": { "description": "Repeats its steps for each element.", "type": ["string", "null"] }, "while": { "description": "Repeats its steps while a condition holds.", "type": ["string", "null"] }, "parallel": { "description": "Runs its branches at the same time.", "type": ["string", "null"] }, "scope": { "description": "Groups steps under their own fault handlers.", "type": ["string", "null"] }, "stage-file": { "description": "A stage-file operation. It has steps when it reads in segments.", "type": ["string", "null"] }, "notify": { "description": "Sends an e-mail.", "type": ["string", "null"] }, "log": { "description": "Writes to the activity stream.", "type": ["string", "null"] }, "wait": { "description": "Pauses the run.", "type": ["string", "null"] }, "javascript": { "description": "Calls a library function.", "type": ["string", "null"] }, "note": { "description": "A note. It does nothing.", "type": ["string", "null"] }, "agent": { "description": "An AI agent.", "type": ["string", "null"] }, "template": { "description": "Builds a message in an agent's flow.", "type": ["string", "null"] }, "memory": { "description": "Writes to an agent pattern's memory.", "type": ["string", "null"] }, "when": { "description": "A branch of a switch, by its condition.", "type": ["string", "null"] }, "otherwise": { "description": "The branch taken when no condition holds.", "type": ["string", "null"] }, "branch": { "description": "A branch of a parallel action.", "type": ["string", "null"] }, "catch": { "description": 'A fault handler, by the name of its fault or "all".', "type": ["string", "null"] }, "unknown": { "description": "An unfamiliar element of the orchestration. It is printed, and is never valid.", "type": ["string", "null"] }, "declaration": { "description": 'Under "unused": a declaration of this type.', "type": ["string", "null"] }, "folder": { "description": 'Under "unused": a folder that project.xml does not declare, and the step that it lies under.', "type": ["string", "null"] }, "name": { "description": "A branch's label, or a name that the step has beside the one that it goes by.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" }, "connection": { "description": "The connection's code. An expression if it starts with =.", "type": "string" }, "adapter": { "description": "The adapter that the endpoint was configured with.", "type": "string" }, "calls": { "description": "The code and version of the integration that a local call runs.", "type": "string" }, "endpoint": { "description": "HTTP method and path.", "type": "string" }, "operation": { "description": "The SOAP, adapter or stage-file operation.", "type": "string" }, "object": { "description": "The table, stored procedure, business object, service, report or queue that it acts on.", "type": "string" }, "file-format": { "description": "How a staged or FTP file is laid out: delimiter, line-end, quote, encoding, header and so on.", "type": "object", "properties": { "columns": { "description": "By record and column: its width, and whatever else it does not share with the others.", "type": "object", "additionalProperties": { "type": "object", "additionalProperties": { "type": "string" } } } }, "additionalProperties": { "type": "string" } }, "undeclared": { "description": "Variables that a map reads, though its stylesheet has no parameter for them.", "type": "array", "items": { "type": "string" } }, "exchange": { "description": "one-way, asynchronous or poll. Absent for request and response.", "type": "string" }, "sql": { "description": "The SQL statement.", "type": "string" }, "tracking": { "$ref": "#/definitions/tracking" }, "parameters": { "description": "Schedule parameters and their defaults, or the {NAME} parameters of an e-mail.", "type": "object", "additionalProperties": { "type": "string" } }, "descriptions": { "description": "Descriptions of schedule parameters.", "type": "object", "additionalProperties": { "type": "string" } }, "fault": { "description": "The fault that is returned or filled.", "type": "string" }, "source": { "description": "The step whose message a map reads as /, or whose fault a handler catches.", "type": "string" }, "root": { "description": "A map's root element, where it is not the one that its target declares.", "type": "string" }, "fields": { "description": "A map's target fields and instructions, in order.", "type": "array", "items": { "$ref": "#/definitions/mapItem" } }, "xslt": { "description": "What a stylesheet holds beside its main template.", "type": "array", "items": { "$ref": "#/definitions/mapItem" } }, "set": { "description": "One variable per item, in order.", "type": "array", "items": { "type": "object", "minProperties": 1, "patternProperties": { "^\\$": { "description": "The new value. An expression if it starts with =.", "type": "string" } }, "properties": { "type": { "description": "Absent for string.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" } }, "additionalProperties": false } }, "statements": { "description": "A stitch's statements, in order.", "type": "array", "items": { "description": "One statement.", "type": "object", "properties": { "assign": { "description": "The target to set. An expression if it starts with =.", "type": "string" }, "append": { "description": "The list to add to. An expression if it starts with =.", "type": "string" }, "remove": { "description": "The element to remove. An expression if it starts with =.", "type": "string" }, "value": { "description": "The value. An expression if it starts with =.", "type": "string" }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" } }, "additionalProperties": false } }, "condition": { "description": "A while loop's condition. An expression if it starts with =.", "type": "string" }, "over": { "description": "The repeating element. An expression if it starts with =.", "type": "string" }, "as": { "description": "The variable that holds the current element.", "type": "string", "pattern": "^\\$" }, "seconds": { "description": "How long to wait. An expression if it starts with =.", "type": "string" }, "message": { "description": "What is logged. An expression if it starts with =.", "type": "string" }, "code": { "description": "The fault's code. An expression if it starts with =.", "type": "string" }, "reason": { "description": "The fault's reason. An expression if it starts with =.", "type": "string" }, "details": { "description": "The fault's details. An expression if it starts with =.", "type": "string" }, "unless": { "description": "The fault is skipped when this holds. An expression if it starts with =.", "type": "string" }, "from": { "description": "The sender. An expression if it starts with =.", "type": "string" }, "to": { "description": "The recipients. An expression if it starts with =.", "type": "string" }, "cc": { "description": "Copy recipients. An expression if it starts with =.", "type": "string" }, "bcc": { "description": "Blind copy recipients. An expression if it starts with =.", "type": "string" }, "subject": { "description": "The subject. An expression if it starts with =.", "type": "string" }, "body": { "description": "The body. {NAME} stands for a parameter. An expression if it starts with =.", "type": "string" }, "function": { "description": "Library, version, file and function.", "type": "string" }, "inputs": { "description": "The step's other expressions: file names, arguments.", "type": "object", "additionalProperties": { "type": "string" } }, "jq": { "description": "Expressions in jq.", "type": "object", "additionalProperties": { "type": "string" } }, "texts": { "description": "Prompts and templates, by file name.", "type": "object", "additionalProperties": { "type": "string" } }, "settings": { "description": "Adapter and action settings that are not noise, under Oracle's keys.", "type": "object", "additionalProperties": { "type": "string" } }, "request": { "description": "The request's fields and their types.", "type": "object", "additionalProperties": { "type": "string" } }, "response": { "description": "The response's fields and their types.", "type": "object", "additionalProperties": { "type": "string" } }, "schema": { "description": "A digest of whatever the outlines do not show.", "type": "string", "pattern": "^[0-9a-f ]+$" }, "samples": { "description": "Sample payloads.", "type": "object", "additionalProperties": { "type": "string" } }, "reads": { "description": "Variables that hold the message of a step with another name.", "type": "object", "additionalProperties": { "type": "string" } }, "namespaces": { "description": "Names that are not in the namespace that their schema gives, by namespace.", "type": "object", "additionalProperties": { "type": "string" } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" }, "files": { "description": 'Files with no readable form: base name, and a digest, "<digest>, unreadable" or "missing".', "type": "object", "additionalProperties": { "type": "string" } }, "steps": { "description": "The steps inside, in run order.", "type": "array", "items": { "$ref": "#/definitions/action" } }, "branches": { "description": "The branches, in order.", "type": "array", "items": { "$ref": "#/definitions/step" } }, "on-fault": { "$ref": "#/definitions/handlers" } }, "additionalProperties": false, "minProperties": 1 };
    schema18 = { "type": "object", "if": { "anyOf": [{ "required": ["for-each"] }, { "required": ["if"] }, { "required": ["choose"] }, { "required": ["when"] }, { "required": ["otherwise"] }, { "required": ["copy-of"] }, { "required": ["variable"] }, { "required": ["xsl"] }] }, "then": { "description": "An XSLT instruction.", "type": "object", "properties": { "for-each": { "description": "Repeats its fields for each element. An expression if it starts with =.", "type": "string" }, "if": { "description": "Writes its fields when this holds. An expression if it starts with =.", "type": "string" }, "choose": { "description": 'Its fields are "when" and "otherwise" items.', "type": "null" }, "when": { "description": "A case of a choose. An expression if it starts with =.", "type": "string" }, "otherwise": { "description": "The last case of a choose.", "type": "null" }, "copy-of": { "description": "Copies these elements. An expression if it starts with =.", "type": "string" }, "variable": { "description": "An XSLT variable's name.", "type": "string" }, "xsl": { "description": "An instruction with no short form.", "type": "string" }, "in": { "description": "The target element that it stands in. The paths of its fields start there.", "type": "string" }, "value": { "description": "The variable's value. An expression if it starts with =.", "type": "string" }, "with": { "description": "The instruction's attributes.", "type": "object", "additionalProperties": { "type": "string" } }, "fields": { "description": "What it writes.", "type": "array", "items": { "$ref": "#/definitions/mapItem" } } }, "additionalProperties": false }, "else": { "description": "A target field and its value.", "minProperties": 1, "maxProperties": 1, "additionalProperties": { "type": "string" } } };
    wrapper0 = { validate: validate15 };
    wrapper2 = { validate: validate13 };
    pattern0 = new RegExp("^\\$", "u");
    pattern3 = new RegExp("^[0-9a-f ]+$", "u");
    wrapper1 = { validate: validate12 };
    schema53 = { "description": "A connection.", "patternProperties": { "^copy in ": { "$ref": "#/definitions/otherCopy" } }, "type": "object", "properties": { "name": { "description": "Its name, where that is not its code.", "type": "string" }, "description": { "description": "The description typed in the designer.", "type": "string" }, "adapter": { "description": "The adapter.", "type": "string" }, "role": { "description": "What it may be used for.", "enum": ["trigger", "invoke", "trigger and invoke"] }, "security": { "description": "The security policy.", "type": "string" }, "agent": { "description": "The connectivity agent group.", "type": "string" }, "properties": { "description": "Properties with a value of their own.", "type": "object", "additionalProperties": { "type": "string" } }, "attachments": { "description": "By property: the file's name and a digest.", "type": "object", "additionalProperties": { "type": "string" } }, "other": { "description": "Unfamiliar attributes (@name), elements and text (#text).", "type": "object" } }, "additionalProperties": false };
    pattern4 = new RegExp("^copy in ", "u");
  }
});

// validator
module.exports = { "src/flow/schema-validator.ts": () => (init_schema_validator(), __toCommonJS(schema_validator_exports)) };
