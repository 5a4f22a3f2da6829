openapi: 3.1.0
info:
  title: isaw
  version: "1"
  description: Starts and cancels runs, and serves their files and the numbers behind the dashboard.

paths:
  /api/runs:
    post:
      operationId: startRun
      summary: Starts a run
      security: [{}, {token: []}]
      requestBody: {$ref: "#/components/requestBodies/request"}
      responses:
        "202":
          description: The broker has the request, and GET shows the run.
          headers: {Location: {schema: {type: string}}}
          content: {application/json: {schema: {$ref: "#/components/schemas/started"}}}
        default: {$ref: "#/components/responses/problem"}
    get:
      operationId: listRuns
      summary: Lists the runs
      responses:
        "200":
          description: The latest first.
          content: {application/json: {schema: {type: array, items: {$ref: "schemas/run.json"}}}}
        default: {$ref: "#/components/responses/problem"}
  /api/runs/{id}:
    get:
      operationId: showRun
      summary: Shows a run
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: The run.
          content: {application/json: {schema: {$ref: "schemas/run.json"}}}
        default: {$ref: "#/components/responses/problem"}
    delete:
      operationId: cancelRun
      summary: Cancels a run
      security: [{}, {token: []}]
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "202":
          description: The run as it was. One that is done or has failed gets 409.
          content: {application/json: {schema: {$ref: "schemas/run.json"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/runs/{id}/counts.csv:
    get:
      operationId: getCounts
      summary: The run's counts
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
      responses:
        "200":
          description: The file. A run that is not done gets 409.
          content: {text/csv: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/runs/{id}/summary.csv:
    get:
      operationId: getSummary
      summary: One row for each chain
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
      responses:
        "200":
          description: The file. A run that is not done gets 409.
          content: {text/csv: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/runs/{id}/curves.csv:
    get:
      operationId: getCurves
      summary: Each chain against beta
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
      responses:
        "200":
          description: The file. A run that is not done gets 409.
          content: {text/csv: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/runs/{id}/report.html:
    get:
      operationId: getReport
      summary: Figures and tables in one file
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
      responses:
        "200":
          description: The file. A run that is not done gets 409.
          content: {text/html: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/cost:
    post:
      operationId: estimateCost
      summary: Checks a request and gives its cost, without starting it
      requestBody: {$ref: "#/components/requestBodies/request"}
      responses:
        "200":
          description: The cost of counting it all anew.
          content: {application/json: {schema: {$ref: "#/components/schemas/cost"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/events:
    get:
      operationId: followEvents
      summary: The present state, then changes
      x-events:
        reset: {type: object, description: Forget what you know. The whole state follows.}
        ready: {type: object, description: The whole state has been sent.}
        run: {$ref: "schemas/run.json"}
        point: {$ref: "schemas/point.json"}
        closed-form: {$ref: "schemas/closed-form.json"}
        estimate: {$ref: "schemas/estimate.json"}
        removed: {$ref: "#/components/schemas/removed"}
      responses:
        "200":
          description: Server-sent events. x-events gives the data of each.
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/overview:
    get:
      operationId: getOverview
      summary: Every chain as flat numbers, and the closed forms
      parameters:
        - $ref: "#/components/parameters/source"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
      responses:
        "200":
          description: Closed forms come only with the paper's model.
          content: {application/json: {schema: {$ref: "#/components/schemas/overview"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/chains/{n}/{r}:
    get:
      operationId: getChain
      summary: The results and counts of one chain
      parameters:
        - $ref: "#/components/parameters/n"
        - $ref: "#/components/parameters/r"
        - $ref: "#/components/parameters/source"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
      responses:
        "200":
          description: A chain without counts gets 404.
          content: {application/json: {schema: {$ref: "#/components/schemas/chain"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/chains/{n}/{r}/lab:
    get:
      operationId: getChainInLabUnits
      summary: One chain in laboratory units
      parameters:
        - $ref: "#/components/parameters/n"
        - $ref: "#/components/parameters/r"
        - $ref: "#/components/parameters/source"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
        - $ref: "#/components/parameters/contactEnergy"
        - $ref: "#/components/parameters/segmentLength"
        - $ref: "#/components/parameters/temperature"
      responses:
        "200":
          description: Stiffnesses are in pN/nm, the force in pN, and temperatures in K.
          content: {application/json: {schema: {$ref: "#/components/schemas/lab"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/closed-forms/{slack}:
    get:
      operationId: getClosedForms
      summary: The closed forms of one slack
      parameters:
        - $ref: "#/components/parameters/slack"
      responses:
        "200":
          description: Slack 2, 4 and 6 are derived on demand. Any other gets 404 until a run has counted it.
          content: {application/json: {schema: {$ref: "schemas/closed-form.json"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/contact-energies:
    get:
      operationId: getContactEnergies
      summary: The contact energy that a measured T_U implies
      parameters:
        - $ref: "#/components/parameters/source"
        - $ref: "#/components/parameters/bendEnergy"
        - $ref: "#/components/parameters/stiffness"
        - $ref: "#/components/parameters/measuredTu"
        - $ref: "#/components/parameters/measuredAt"
      responses:
        "200":
          description: One entry for each chain that can have a stiffness.
          content: {application/json: {schema: {$ref: "#/components/schemas/energies"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/extension/{n}:
    get:
      operationId: getExtension
      summary: The mean extension of a short chain whose free end is pulled
      parameters:
        - $ref: "#/components/parameters/n"
        - $ref: "#/components/parameters/beta"
        - $ref: "#/components/parameters/bendEnergy"
      responses:
        "200":
          description: By rising force.
          content: {application/json: {schema: {$ref: "#/components/schemas/extension"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/service:
    get:
      operationId: getService
      summary: What this service allows and ships
      responses:
        "200":
          description: The service.
          content: {application/json: {schema: {$ref: "#/components/schemas/service"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/openapi.yaml:
    get:
      operationId: getOpenApi
      summary: This document
      responses:
        "200":
          description: OpenAPI 3.1.
          content: {application/yaml: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/asyncapi.yaml:
    get:
      operationId: getAsyncApi
      summary: The description of the topics
      responses:
        "200":
          description: AsyncAPI 3.0.
          content: {application/yaml: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/schemas/{name}:
    get:
      operationId: getSchema
      summary: The schema of a record
      parameters:
        - $ref: "#/components/parameters/name"
      responses:
        "200":
          description: JSON Schema 2020-12.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/problem"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed where isaw.http.token is set.}
  requestBodies:
    request:
      required: true
      content: {application/json: {schema: {$ref: "schemas/request.json"}}}
  responses:
    problem:
      description: Any failure.
      content: {application/problem+json: {schema: {$ref: "schemas/problem.json"}}}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    "n": {name: "n", in: path, required: true, schema: {type: integer}}
    r: {name: r, in: path, required: true, schema: {type: integer}}
    slack: {name: slack, in: path, required: true, schema: {type: integer}}
    name: {name: name, in: path, required: true, schema: {type: string}, example: result.json}
    source: {name: source, in: query, schema: {enum: [counted, shipped], default: counted}}
    bendEnergy: {name: bendEnergy, in: query, schema: {type: number, default: 0}}
    stiffness: {name: stiffness, in: query, schema: {enum: [paper, free-energy], default: paper}}
    beta: {name: beta, in: query, required: true, schema: {type: number}}
    contactEnergy: {name: contactEnergy, in: query, required: true, schema: {type: string}, example: 1.5kJ/mol}
    segmentLength: {name: segmentLength, in: query, required: true, schema: {type: string}, example: 0.38nm}
    temperature: {name: temperature, in: query, required: true, schema: {type: string}, example: 280..320}
    measuredTu: {name: measuredTu, in: query, required: true, schema: {type: string}, example: 150K}
    measuredAt: {name: measuredAt, in: query, schema: {type: string}, example: 298K}
  schemas:
    started:
      type: object
      required: [id]
      properties: {id: {type: string}}
    cost:
      type: object
      required: [chains, units, coreSeconds, engines]
      properties:
        chains: {type: integer}
        units: {type: integer}
        coreSeconds: {type: number, description: "From a model, and good to a factor of about two."}
        engines: {type: array, items: {enum: [join, sweep, dfs]}}
    removed:
      type: object
      required: [kind, key]
      properties:
        kind: {enum: [run, point, closed-form, estimate]}
        key: {type: string, description: The key on its topic.}
    overview:
      type: object
      required: [points, closedForms]
      properties:
        points: {type: array, items: {$ref: "schemas/point.json"}}
        closedForms: {type: array, items: {$ref: "schemas/closed-form.json"}}
    chain:
      type: object
      required: [result, counts]
      properties:
        result: {$ref: "schemas/result.json"}
        counts:
          type: array
          items:
            type: object
            required: [m, b, walks]
            properties: {m: {type: integer}, b: {type: integer}, walks: {$ref: "schemas/common.json#/$defs/count"}}
    lab:
      type: object
      required: [contactEnergyKelvin, segmentLengthNm, curve]
      properties:
        contactEnergyKelvin: {type: number}
        segmentLengthNm: {type: number}
        curve:
          type: array
          items:
            type: object
            required: [kelvin, beta]
            properties:
              kelvin: {type: number}
              beta: {type: number}
              k: {type: number}
              ku: {type: number}
              ks: {type: number}
              tuStar: {type: number}
              tuInfinity: {type: number}
              force: {type: number}
    energies:
      type: object
      required: [tuKelvin, energies]
      properties:
        tuKelvin: {type: number}
        energies:
          type: array
          items:
            type: object
            required: ["n", r]
            properties: {"n": {type: integer}, r: {type: integer}, kelvin: {type: number}, kilojoulesPerMole: {type: number}}
    extension:
      type: object
      required: ["n", beta, curve]
      properties:
        "n": {type: integer}
        beta: {type: number}
        curve:
          type: array
          items:
            type: object
            required: [forceOverT, meanExtension]
            properties: {forceOverT: {type: number}, meanExtension: {type: number}}
    service:
      type: object
      required: [access, shippedLengths]
      properties:
        access: {enum: [open, token, read-only]}
        shippedLengths: {type: array, items: {type: integer}}
